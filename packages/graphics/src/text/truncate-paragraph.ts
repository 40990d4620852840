import { endOf, firstOverflow, type Piece, plainPiece, skipSpaces, startOf } from './piece.js';

/** As much of a paragraph as fits `width`, ending in an ellipsis if text was lost and a glyph can stand before it. */
export function truncateParagraph(pieces: Piece[], width: number): Piece[] {
  const overflow = firstOverflow(pieces, 0, width);
  if (overflow === pieces.length) return pieces;
  const line = pieces.slice(0, overflow);
  if (skipSpaces(pieces, overflow) === pieces.length) return line;

  const pens: number[] = [];
  for (let at = 0, pen = 0; at < overflow; at++) {
    pen = endOf(line[at], startOf(line[at], at > 0 ? line[at - 1] : undefined, pen));
    pens.push(pen);
  }
  for (let at = overflow - 1; at >= 0; at--) {
    if (line[at].kind !== 'ink') continue;
    const ellipsis = ellipsisAfter(line[at]);
    let pen = pens[at];
    let previous = line[at];
    for (const piece of ellipsis) {
      pen = endOf(piece, startOf(piece, previous, pen));
      previous = piece;
    }
    if (pen <= width) return line.slice(0, at + 1).concat(ellipsis);
  }
  return line;
}

function ellipsisAfter({ font, run, offset }: Piece): Piece[] {
  if (font.glyph('…')) return [plainPiece('…', font, run, offset)];
  const dot = plainPiece('.', font, run, offset);
  return [dot, dot, dot];
}
