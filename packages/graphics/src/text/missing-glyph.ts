import { Bitmap } from '../bitmap.js';
import type { Font, Glyph } from '../font.js';

const marks = new WeakMap<Font, Glyph>();

/** The mark for a grapheme that a font lacks: an empty box on the baseline, `1ch` wide. */
export function missingGlyph(font: Font): Glyph {
  let mark = marks.get(font);
  if (!mark) {
    const advance = Math.max(1, font.charWidth);
    const width = Math.max(1, advance - 1);
    const height = Math.max(1, Math.min(font.ascent, Math.round(advance * 1.35)));
    const bitmap = new Bitmap(width, height);
    bitmap.fill(bitmap.bounds);
    bitmap.fill({ x: 1, y: 1, width: width - 2, height: height - 2 }, 'off');
    mark = { bitmap, left: 0, top: height, advance };
    marks.set(font, mark);
  }
  return mark;
}
