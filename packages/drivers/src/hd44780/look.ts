import type { Dots } from './dots.js';

/** What a cell shows: the `Dots` of a glyph that needs CGRAM, or a ROM code with a minus sign. */
export type Look = number;

/** The contents of a slot that was never loaded. No cell wants it, since ROM codes start at 16. */
export const UNKNOWN: Look = -1;

export function romLook(code: number): Look {
  return -code;
}

export function romCode(look: Look): number {
  return -look;
}

export function isGlyph(look: Look): boolean {
  return look >= 0;
}

/** The different glyphs among some looks, in the order in which they first appear. */
export function distinctGlyphs(looks: readonly Look[]): Dots[] {
  const glyphs: Dots[] = [];
  for (const look of looks) if (isGlyph(look) && !glyphs.includes(look)) glyphs.push(look);
  return glyphs;
}
