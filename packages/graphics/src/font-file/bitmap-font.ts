import { NematicError } from '../error.js';
import type { Font, Glyph } from '../font.js';
import { unicodeMapping } from './charset.js';
import { graphemeGlyphs } from './grapheme-glyphs.js';

/** The most dots that any measure of a bitmap font may have. */
export const MAX_GLYPH_DOTS = 1024;

/** What BDF and PCF have in common. */
export interface BitmapFontFile {
  /** X11 font properties, such as `CHARSET_REGISTRY`. */
  readonly properties: ReadonlyMap<string, string>;
  readonly ascent: number;
  readonly descent: number;
  /** For each code in the font's own charset, what `glyphAt` needs to find its glyph. */
  readonly index: ReadonlyMap<number, number>;
  glyphAt(place: number): Glyph;
}

export function bitmapFont({ properties, ascent, descent, index, glyphAt }: BitmapFontFile, name: string): Font {
  const lineHeight = ascent + descent;
  if (![ascent, descent].every(isGlyphMeasure) || lineHeight < 1) {
    throw new NematicError(
      `${name} needs a FONT_ASCENT and FONT_DESCENT that make a line of 1 to ${MAX_GLYPH_DOTS} dots.`,
    );
  }
  const toUnicode = unicodeMapping(charsetOf(properties), name);
  const places = new Map<number | undefined, number>();
  for (const [code, place] of index) places.set(toUnicode(code), place);
  places.delete(undefined);
  const [firstPlace] = places.values();
  if (firstPlace === undefined) throw new NematicError(`${name} has no glyph with an ENCODING. Give its glyphs codes.`);
  const glyph = graphemeGlyphs((codePoint) => {
    const place = places.get(codePoint);
    return place === undefined ? undefined : glyphAt(place);
  }, lineHeight);
  const charWidth = Math.max(1, (glyph('0') ?? glyphAt(firstPlace)).advance);
  return { name: properties.get('FAMILY_NAME') || name, lineHeight, ascent, charWidth, glyph };
}

export function isGlyphMeasure(dots: number): boolean {
  return Number.isInteger(dots) && Math.abs(dots) <= MAX_GLYPH_DOTS;
}

function charsetOf(properties: ReadonlyMap<string, string>): string {
  const registry = properties.get('CHARSET_REGISTRY');
  // The 13th and 14th fields of a full X11 font name say the same.
  const fields = registry
    ? [registry, properties.get('CHARSET_ENCODING')]
    : properties.get('FONT')?.split('-').slice(13);
  return (fields ?? []).filter(Boolean).join('-');
}
