/** @import { PanelSetup } from '../../src/server/views.js' */
import { send } from './connection.js';
import { glassTransform } from './glass-transform.js';

/**
 * Lets the mouse or a finger work a touch panel, which feels one point at a time.
 * @param {HTMLElement} glass
 * @param {PanelSetup} panel
 */
export function listenToTouch(glass, panel) {
  /** @type {{ pointerId: number, x: number, y: number } | undefined} */
  let finger;

  /** @param {PointerEvent} event */
  function press({ pointerId, clientX, clientY }) {
    const { left, top, width } = glass.getBoundingClientRect();
    const point = glassTransform(panel, width)
      .inverse()
      .transformPoint({ x: clientX - left, y: clientY - top });
    const [x, y] = [dotAt(panel.lefts, point.x), dotAt(panel.tops, point.y)];
    if (finger?.x !== x || finger.y !== y) send({ type: 'touch', panel: panel.id, x, y, down: true });
    finger = { pointerId, x, y };
  }

  glass.classList.add('touch');
  glass.addEventListener('pointerdown', (event) => {
    if (finger || event.button !== 0) return;
    glass.setPointerCapture(event.pointerId);
    press(event);
  });
  glass.addEventListener('pointermove', (event) => {
    if (event.pointerId === finger?.pointerId) press(event);
  });
  glass.addEventListener('lostpointercapture', ({ pointerId }) => {
    if (pointerId !== finger?.pointerId) return;
    send({ type: 'touch', panel: panel.id, x: finger.x, y: finger.y, down: false });
    finger = undefined;
  });
}

/**
 * @param {readonly number[]} places
 * @param {number} position
 */
function dotAt(places, position) {
  return Math.max(
    0,
    places.findLastIndex((place) => place <= position),
  );
}
