import { BoundedCache } from '../../bounded-cache.js';
import { NematicError } from '../../error.js';
import type { Font, Glyph } from '../../font.js';
import { unreadable } from '../../image/unreadable.js';
import { graphemeGlyphs } from '../grapheme-glyphs.js';
import { createGlyphRenderer } from './glyph-renderer.js';
import { kerningThatFits } from './letter-spacing.js';
import { type SfntTables, unpackTables } from './sfnt-tables.js';
import { openTypeface, type Typeface } from './typeface.js';
import { unlessDamaged } from './unless-damaged.js';

const CACHED_PAIRS = 4096;
/** Hinting can push these a dot past the ascent or descent that the font declares. */
const TALL_AND_DEEP = 'ÉÅ(|gjy_';
const MAX_LINE_EMS = 8;
/** Sound fonts that cannot be used, by the table that holds their glyphs. */
const OTHER_KINDS: Readonly<Record<string, string>> = {
  CFF2: 'has CFF2 outlines, which are not read. Use a static or TTF version of it.',
  CBDT: 'holds only colour pictures. Use a font with outlines, such as the monochrome Noto Emoji.',
  EBDT: 'is an OpenType bitmap font (OTB), which is not read. Use its BDF or PCF version.',
};

/** Reads a TTF, OTF, TTC or WOFF font and fits it to an em of `size` dots. */
export function decodeOutlineFont(bytes: Uint8Array, name: string, size: number): Font {
  try {
    const tables = unpackTables(bytes);
    refuseOtherKinds(tables, name);
    return sizedFont(openTypeface(tables), name, size);
  } catch (error) {
    throw unreadable(name, 'a font', error);
  }
}

function refuseOtherKinds(tables: SfntTables, name: string): void {
  if (tables.has('CFF ') || tables.get('glyf')?.length) return;
  const kind = Object.keys(OTHER_KINDS).find((tag) => tables.has(tag));
  if (kind) throw new NematicError(`${name} ${OTHER_KINDS[kind]}`);
}

function sizedFont(face: Typeface, name: string, size: number): Font {
  const scale = size / face.unitsPerEm;
  const render = createGlyphRenderer(face, size);
  // Glyphs and pairs are read while a screen is drawn, where one that is damaged must not stop the app.
  const glyph = graphemeGlyphs((codePoint) => unlessDamaged(() => render(codePoint)), size);
  const extremes = [...TALL_AND_DEEP].flatMap((character): Glyph | [] => glyph(character) ?? []);
  const ascent = Math.max(1, Math.round(face.ascender * scale), ...extremes.map(({ top }) => top));
  const descent = Math.max(
    Math.round(Math.abs(face.descender) * scale),
    ...extremes.map(({ bitmap, top }) => bitmap.height - top),
  );
  if (ascent + descent > MAX_LINE_EMS * size) throw new Error(`its lines are more than ${MAX_LINE_EMS} ems high`);

  const kern = (left: string, right: string): number => {
    const [first, second] = [left, right].map((grapheme) => face.indexOf(grapheme.codePointAt(0) ?? 0));
    const dots = Math.round((unlessDamaged(() => face.kerning(first, second)) ?? 0) * scale);
    if (dots === 0 || Math.abs(dots) > size) return 0;
    const [before, after] = [glyph(left), glyph(right)];
    return before && after ? kerningThatFits(before, after, dots) : 0;
  };
  const pairs = new BoundedCache<string, number>(CACHED_PAIRS);
  return {
    name: `${face.name ?? name} ${size}`,
    lineHeight: ascent + descent,
    ascent,
    charWidth: glyph('0')?.advance || Math.round(size / 2),
    glyph,
    kerning: (left, right) => pairs.obtain(`${left}\0${right}`, () => kern(left, right)),
  };
}
