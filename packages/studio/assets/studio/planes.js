/** @import { PanelSetup, PanelView, PictureView } from '../../src/server/views.js' */
import { DotLayer } from './dot-layer.js';
import { create } from './elements.js';
import { unpack } from './unpack.js';

/** A character module's CGRAM comes as glyphs side by side, a dot apart. */
const GLYPH_WIDTH = 5;
const GLYPH_PITCH = GLYPH_WIDTH + 1;
const SHEET_ROW = 16;

/**
 * A part of the controller's memory: a layer alone, or the CGRAM slots.
 * @param {PanelView['planes'][number]} plane
 * @param {PanelSetup} panel
 */
export function planeFigure({ name, picture }, { glass, cells }) {
  const whole = dotsOf(name === 'CGRAM' && !cells ? withoutBlankFoot(picture) : picture, glass.on);
  const caption = create('figcaption', {}, name);
  /** @param {HTMLCanvasElement} canvas */
  const onGlass = (canvas) => {
    canvas.style.background = glass.background;
    return canvas;
  };
  if (!cells || !name.startsWith('CGRAM')) {
    return create('figure', { className: name.startsWith('Layer') ? 'layer' : '' }, onGlass(whole), caption);
  }
  const slots = Array.from({ length: Math.ceil(picture.width / GLYPH_PITCH) }, (_, slot) => {
    const canvas = create('canvas', { width: GLYPH_WIDTH, height: picture.height });
    canvas.getContext('2d')?.drawImage(whole, -slot * GLYPH_PITCH, 0);
    return create('div', {}, onGlass(canvas), String(slot));
  });
  caption.append('. Unwritten slots hold power-on garbage.');
  return create('figure', {}, create('div', { className: 'slots' }, ...slots), caption);
}

/**
 * A graphic controller has room for hundreds of glyphs, and most of it is empty.
 * @param {PictureView} picture
 */
function withoutBlankFoot(picture) {
  const rows = Math.floor(unpack(picture).lastIndexOf(1) / picture.width) + 1;
  return { ...picture, height: Math.min(picture.height, SHEET_ROW * Math.max(1, Math.ceil(rows / SHEET_ROW))) };
}

/**
 * @param {PictureView} picture
 * @param {string} colour
 */
function dotsOf(picture, colour) {
  const { width, height } = picture;
  if (width * height === 0) return create('canvas', { width: 1, height: 1 });
  const [lefts, tops] = [width, height].map((length) => Array.from({ length }, (_, at) => at));
  return new DotLayer({ width, height, lefts, tops }, colour).paint(unpack(picture));
}
