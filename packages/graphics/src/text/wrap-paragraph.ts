import { LineBreaker } from 'linebreak';
import { endOf, firstOverflow, type Piece, plainPiece, skipSpaces } from './piece.js';

const SOFT_HYPHEN = '\u00ad';

/**
 * Breaks a paragraph into lines, each as full as Unicode line breaking (UAX #14) allows. A word longer than a line is
 * broken between graphemes. `text` is what the pieces' offsets point into; `width` holds at least the widest glyph.
 */
export function wrapParagraph(pieces: Piece[], text: string, width: number): Piece[][] {
  const lines: Piece[][] = [];
  let breaks: Uint8Array | undefined;
  for (let start = 0; ; ) {
    const overflow = firstOverflow(pieces, start, width);
    const next = skipSpaces(pieces, overflow);
    if (next === pieces.length) {
      // Spaces at the very end keep what room is left, but never make a line of their own.
      lines.push(pieces.slice(start, overflow));
      return lines;
    }
    breaks ??= breaksBefore(pieces, text);
    let end = next;
    let line: Piece[] | undefined;
    while (end > start && !line) {
      if (breaks[end]) line = lineUpTo(pieces, start, end, text, width);
      if (!line) end--;
    }
    if (!line) {
      end = next;
      line = withoutEndSpaces(pieces, start, end);
    }
    // An indent that leaves no room for the first word gives way, rather than waste a line of a small screen.
    if (line.length > 0) lines.push(line);
    start = skipSpaces(pieces, end);
  }
}

/** The line that a break before piece `end` leaves, or undefined if its hyphen would not fit. */
function lineUpTo(pieces: Piece[], start: number, end: number, text: string, width: number): Piece[] | undefined {
  const last = pieces[end - 1];
  const line = withoutEndSpaces(pieces, start, end);
  if (last.kind !== 'ink' || text[pieces[end].offset - 1] !== SOFT_HYPHEN) return line;
  line.push(plainPiece('-', last.font, last.run, last.offset));
  return firstOverflow(line, 0, width) === line.length ? line : undefined;
}

function withoutEndSpaces(pieces: Piece[], start: number, end: number): Piece[] {
  let stop = end;
  while (stop > start && pieces[stop - 1].kind !== 'ink') stop--;
  return pieces.slice(start, stop);
}

/** For each piece, 1 if a line may begin with it. */
function breaksBefore(pieces: readonly Piece[], text: string): Uint8Array {
  const base = pieces[0].offset;
  const last = pieces[pieces.length - 1];
  // Two units hold the last grapheme's first character, which is all that decides a break before it.
  const breaker = new LineBreaker(text.slice(base, last.offset + 2));
  const breaks = new Uint8Array(pieces.length);
  let at = 0;
  for (let found = breaker.nextBreak(); found && base + found.position <= last.offset; found = breaker.nextBreak()) {
    while (pieces[at].offset < base + found.position) at++;
    breaks[at] = 1;
  }
  return breaks;
}

/** The advance of the widest glyph: the least width at which every line can hold something. */
export function widestGlyph(pieces: readonly Piece[]): number {
  return pieces.reduce((most, piece) => (piece.kind === 'ink' ? Math.max(most, endOf(piece, 0)) : most), 0);
}
