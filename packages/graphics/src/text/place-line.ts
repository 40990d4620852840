import type { Font } from '../font.js';
import { FontChain } from './font-chain.js';
import { endOf, type Piece, startOf } from './piece.js';
import type { PlacedGlyph, TextLine } from './text-layout.js';

/** Sets pieces side by side on one baseline. `emptyFont` gives the height if there are none. */
export function placeLine(pieces: readonly Piece[], emptyFont: Font, top: number): TextLine {
  const glyphs: PlacedGlyph[] = [];
  const first = pieces.length > 0 ? pieces[0].font : emptyFont;
  let ascent = first.ascent;
  let descent = first.lineHeight - first.ascent;
  let pen = 0;
  let previous: Piece | undefined;

  for (const piece of pieces) {
    const { text, glyph, font, run } = piece;
    const x = startOf(piece, previous, pen);
    pen = endOf(piece, x);
    previous = piece;
    if (piece.kind !== 'tab') glyphs.push({ text, glyph, x, run });
    else {
      // As spaces, a tab reads rightly wherever the line is taken as text.
      const step = Math.max(1, glyph.advance);
      for (let at = x; at + step <= pen; at += step) glyphs.push({ text, glyph, x: at, run });
    }

    ascent = Math.max(ascent, font.ascent);
    descent = Math.max(descent, font.lineHeight - font.ascent);
    if (font instanceof FontChain && font.borrows(text)) {
      ascent = Math.max(ascent, glyph.top);
      descent = Math.max(descent, glyph.bitmap.height - glyph.top);
    }
  }
  return { glyphs, width: pen, top, ascent, height: ascent + descent };
}
