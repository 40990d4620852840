import { Bitmap } from '../bitmap.js';
import { BoundedCache } from '../bounded-cache.js';
import type { Font, Glyph } from '../font.js';
import { type Rect, union } from '../rect.js';

const MAX_GLYPHS = 2048;
const MIN_GLYPHS = 128;
/** About 4 MiB of bitmaps. */
const CACHED_DOTS = 32 * 1024 * 1024;
const MAX_MARKS = 8;
/** Some letters join the one before them as marks do: Thai ำ, half-width ﾞ and the consonants of an Indic conjunct. */
const JOINS = /[\p{M}\p{L}]/u;
const SPACING = /[\p{Mc}\p{L}]/u;

/** Makes a font's `glyph` from the glyphs of single code points: each grapheme is made on first use, then cached. */
export function graphemeGlyphs(glyphOf: (codePoint: number) => Glyph | undefined, height: number): Font['glyph'] {
  const limit = Math.max(MIN_GLYPHS, Math.min(MAX_GLYPHS, CACHED_DOTS / height ** 2));
  const cache = new BoundedCache<string, Glyph | undefined>(limit);
  const single = (character: string): Glyph | undefined => glyphOf(character.codePointAt(0) ?? 0);
  const make = (grapheme: string): Glyph | undefined => {
    const [base, ...marks] = grapheme.replace(/(?<!^)[\p{Variation_Selector}\p{Join_Control}]/gu, '');
    if (base === undefined || marks.length > MAX_MARKS || !marks.every((mark) => JOINS.test(mark))) return undefined;
    let glyph = single(base);
    let letterStart = 0;
    for (const character of marks) {
      const mark = single(character);
      if (!glyph || !mark) return undefined;
      const spacing = SPACING.test(character);
      if (spacing) letterStart = glyph.advance;
      // A mark that has no advance hangs back from the pen. In a character-cell font it has one, and is struck over its letter.
      glyph = withMark(glyph, mark, mark.advance === 0 ? glyph.advance : letterStart, spacing);
    }
    return glyph;
  };
  return (grapheme) => cache.obtain(grapheme, make);
}

function withMark(base: Glyph, mark: Glyph, pen: number, spacing: boolean): Glyph {
  const under = boxOf(base, 0);
  const over = boxOf(mark, pen);
  const box = union(under, over);
  const bitmap = new Bitmap(box.width, box.height);
  bitmap.draw(base.bitmap, under.x - box.x, under.y - box.y);
  bitmap.draw(mark.bitmap, over.x - box.x, over.y - box.y);
  return { bitmap, left: box.x, top: -box.y, advance: base.advance + (spacing ? mark.advance : 0) };
}

function boxOf({ bitmap, left, top }: Glyph, pen: number): Rect {
  return { x: pen + left, y: -top, width: bitmap.width, height: bitmap.height };
}
