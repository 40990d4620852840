import type { Font } from '../font.js';
import { graphemeEnds, standsAlone } from './grapheme-ends.js';
import { anyPiece, isPrintable, type Piece, plainPiece } from './piece.js';
import { splitVoicedKana } from './split-voiced-kana.js';
import type { TextRun } from './text-layout.js';

/** The text between two newlines. */
export interface Paragraph {
  readonly pieces: Piece[];
  /** The font that gives an empty line its height. */
  readonly font: Font;
}

const NEWLINE = /^[\n\v\f\r\u0085\u2028\u2029]/;

/** Cuts `text`, which is all of `runs` joined, into graphemes. One that spans runs belongs to the first of them. */
export function splitParagraphs(text: string, runs: readonly TextRun[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let pieces: Piece[] = [];
  let run = 0;
  let runEnd = runs[0].text.length;
  let ends: number[] = [];
  let taken = 0;

  for (let at = 0, end = 0; at < text.length; at = end) {
    while (at >= runEnd) runEnd += runs[++run].text.length;
    const { font } = runs[run];
    const code = text.charCodeAt(at);
    if (taken < ends.length) end = ends[taken++];
    else if (standsAlone(code) && (at + 1 === text.length || standsAlone(text.charCodeAt(at + 1)))) {
      end = text[at] === '\r' && text[at + 1] === '\n' ? at + 2 : at + 1;
    } else {
      ends = graphemeEnds(text, at);
      end = ends[0];
      taken = 1;
    }

    if (end === at + 1 && isPrintable(code) && standsAlone(code)) pieces.push(plainPiece(text[at], font, run, at));
    else if (NEWLINE.test(text[at])) {
      paragraphs.push({ pieces, font });
      pieces = [];
    } else {
      const piece = anyPiece(text.slice(at, end), font, run, at);
      if (piece) pieces.push(...splitVoicedKana(piece));
    }
  }
  paragraphs.push({ pieces, font: runs[run].font });
  return paragraphs;
}
