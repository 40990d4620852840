/** @import { PanelSetup } from '../../src/server/views.js' */

/**
 * The size of the glass in dot pitches, as the module is mounted.
 * @param {PanelSetup} panel
 */
export function mountedSize({ width, height, rotate }) {
  return rotate % 180 === 0 ? { width, height } : { width: height, height: width };
}

/**
 * From dot pitches on the module to pixels on a canvas. The module is turned against the picture, so that the app
 * reads upright.
 * @param {PanelSetup} panel
 * @param {number} canvasWidth
 */
export function glassTransform(panel, canvasWidth) {
  const { width, height } = mountedSize(panel);
  return new DOMMatrix()
    .scale(canvasWidth / width)
    .translate(width / 2, height / 2)
    .rotate(-panel.rotate)
    .translate(-panel.width / 2, -panel.height / 2);
}
