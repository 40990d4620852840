import type { Glyph } from '../font.js';
import { PackedFont } from './packed-font.js';

const MARKED_LATIN = /^([A-Za-z])\p{M}+$/u;
const FULL_WIDTH_ASCII = /^[\uff01-\uff5e]$/;

/** A character module has little choice of fallback fonts, so a Latin letter that this one lacks is drawn plainly. */
export class CellFont extends PackedFont {
  override glyph(grapheme: string): Glyph | undefined {
    return super.glyph(grapheme) ?? super.glyph(plainForm(grapheme));
  }
}

function plainForm(grapheme: string): string {
  if (FULL_WIDTH_ASCII.test(grapheme)) return grapheme.normalize('NFKC');
  return MARKED_LATIN.exec(grapheme.normalize('NFD'))?.[1] ?? grapheme;
}
