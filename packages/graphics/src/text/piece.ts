import { Bitmap } from '../bitmap.js';
import type { Font, Glyph } from '../font.js';
import { missingGlyph } from './missing-glyph.js';

/** A grapheme that takes room, with its glyph but no place yet. */
export interface Piece {
  readonly text: string;
  readonly glyph: Glyph;
  readonly font: Font;
  readonly run: number;
  /** Its index in the text of all runs. */
  readonly offset: number;
  /** Spaces and tabs vanish where a line wraps. */
  readonly kind: 'ink' | 'space' | 'tab';
}

const TAB_CHARACTERS = 4;
/** Far above the longest emoji sequence. Composing takes quadratic time in the number of marks. */
const MAX_GRAPHEME_LENGTH = 64;
const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;
const SPACE = /^\p{Zs}$/u;
const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/;
const HYPHEN = /^[\u2010\u2011\u2212]$/;
const LONE_SURROGATE = /\p{Cs}/gu;

/** Whether a character that stands alone is drawn as itself: it is no control, no-break space or soft hyphen. */
export function isPrintable(code: number): boolean {
  return code < 0x7f ? code >= 0x20 : code > 0xa0 && code !== 0xad;
}

/** The piece for a grapheme that is known to be composed and visible. */
export function plainPiece(text: string, font: Font, run: number, offset: number): Piece {
  const glyph = font.glyph(text);
  if (text === ' ') return { text, glyph: glyph ?? blank(font), font, run, offset, kind: 'space' };
  if (!glyph && HYPHEN.test(text)) return plainPiece('-', font, run, offset);
  return { text, glyph: glyph ?? missingGlyph(font), font, run, offset, kind: 'ink' };
}

/** The piece for any grapheme, or undefined for one that takes no room. */
export function anyPiece(grapheme: string, font: Font, run: number, offset: number): Piece | undefined {
  if (grapheme === '\t') return { ...plainPiece(' ', font, run, offset), kind: 'tab' };
  const whole = grapheme.slice(0, MAX_GRAPHEME_LENGTH).replace(LONE_SURROGATE, '\ufffd').normalize();
  const bare = whole.replace(INVISIBLE, '').normalize();
  if (bare === '') return undefined;
  if (SPACE.test(bare)) {
    const space = plainPiece(' ', font, run, offset);
    // Some fonts draw a label for the no-break space, so its own glyph is never used.
    const glyph = (bare !== '\u00a0' && font.glyph(bare)) || space.glyph;
    return { ...space, glyph, kind: NO_BREAK_SPACE.test(bare) ? 'ink' : 'space' };
  }
  // A variation selector or joiner only asks for a style, which a font may not have.
  return plainPiece(!font.glyph(whole) && font.glyph(bare) ? bare : whole, font, run, offset);
}

/** Where `piece` starts when the pen is at `pen`, just after `previous`. */
export function startOf(piece: Piece, previous: Piece | undefined, pen: number): number {
  const { font } = piece;
  if (!font.kerning || previous?.font !== font || previous.kind === 'tab' || piece.kind === 'tab') return pen;
  // A line must never get shorter by gaining a glyph, or the place where it overflows would be ambiguous.
  return pen + Math.max(font.kerning(previous.text, piece.text), -previous.glyph.advance, -piece.glyph.advance);
}

/** Where the pen is after `piece`, which starts at `x`. */
export function endOf(piece: Piece, x: number): number {
  if (piece.kind !== 'tab') return x + piece.glyph.advance;
  const interval = TAB_CHARACTERS * Math.max(1, piece.font.charWidth);
  return (Math.floor(x / interval) + 1) * interval;
}

/** The index of the first piece that overflows a line of `width` dots which begins at `start`. */
export function firstOverflow(pieces: readonly Piece[], start: number, width: number): number {
  let pen = 0;
  for (let at = start; at < pieces.length; at++) {
    pen = endOf(pieces[at], startOf(pieces[at], at > start ? pieces[at - 1] : undefined, pen));
    if (pen > width) return at;
  }
  return pieces.length;
}

/** The index of the first piece from `start` on that is no space or tab. */
export function skipSpaces(pieces: readonly Piece[], start: number): number {
  let at = start;
  while (at < pieces.length && pieces[at].kind !== 'ink') at++;
  return at;
}

function blank(font: Font): Glyph {
  return { bitmap: new Bitmap(0, 0), left: 0, top: 0, advance: font.charWidth };
}
