import { NematicError } from '../error.js';
import type { Font, Glyph } from '../font.js';

/** A font that fills its gaps from others. */
export class FontChain implements Font {
  readonly name: string;
  readonly lineHeight: number;
  readonly ascent: number;
  readonly charWidth: number;
  readonly fonts: readonly Font[];

  constructor(fonts: readonly Font[]) {
    this.fonts = fonts;
    this.name = fonts.map((font) => font.name).join(', ');
    this.lineHeight = fonts[0].lineHeight;
    this.ascent = fonts[0].ascent;
    this.charWidth = fonts[0].charWidth;
  }

  glyph(grapheme: string): Glyph | undefined {
    for (const font of this.fonts) {
      const glyph = font.glyph(grapheme);
      if (glyph) return glyph;
    }
    return undefined;
  }

  kerning(left: string, right: string): number {
    const font = this.#owner(left);
    return font?.kerning && font === this.#owner(right) ? font.kerning(left, right) : 0;
  }

  /** Whether the grapheme comes from a later font, and so may need a taller line than the first one's. */
  borrows(grapheme: string): boolean {
    return this.fonts[0].glyph(grapheme) === undefined;
  }

  #owner(grapheme: string): Font | undefined {
    return this.fonts.find((font) => font.glyph(grapheme));
  }
}

/**
 * One font that takes each grapheme from the first of `fonts` that has it. `1ch` and `1lh` are the first font's, and a
 * line grows only where a borrowed glyph needs the room.
 */
export function chainFonts(fonts: readonly Font[]): Font {
  if (fonts.length === 0) throw new NematicError('The list of fonts is empty. Name at least one font.');
  if (fonts.length === 1) return fonts[0];
  return new FontChain(fonts.flatMap((font) => (font instanceof FontChain ? font.fonts : [font])));
}
