import type { Font } from '../font.js';
import { layoutText } from '../text/layout-text.js';
import type { Point, Stencil } from './stencil.js';

/** Text whose top is at `y`, and each of whose lines has its left end, middle or right end at `x`. */
export function traceText(
  stencil: Stencil,
  text: string,
  [x, y]: Point,
  font: Font,
  align: 'left' | 'center' | 'right',
): void {
  for (const line of layoutText([{ text, font }], { width: Infinity, wrap: 'clip' }).lines) {
    const left = x - (align === 'right' ? line.width : align === 'center' ? Math.floor(line.width / 2) : 0);
    const baseline = y + line.top + line.ascent;
    for (const { glyph, x: pen } of line.glyphs) {
      stencil.picture(glyph.bitmap, left + pen + glyph.left, baseline - glyph.top);
    }
  }
}
