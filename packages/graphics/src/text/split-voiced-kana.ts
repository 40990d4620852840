import { builtInFont } from '../built-in/built-in-font.js';
import { type Piece, plainPiece } from './piece.js';

const KATAKANA = /^[\u30a1-\u30fe\uff66-\uff9d]/;
/** The form of each voicing mark that can stand in a cell of its own. */
const SPACING_MARKS: Readonly<Record<string, string>> = {
  '\u3099': '゛',
  '\u309a': '゜',
  '\uff9e': 'ﾞ',
  '\uff9f': 'ﾟ',
};

/** A character ROM has no voiced katakana, so on a character module `ガ` is written `カ゛`. Other pieces stay whole. */
export function splitVoicedKana(piece: Piece): Piece[] {
  const { text, font, run, offset } = piece;
  if (!KATAKANA.test(text) || font !== builtInFont('cell')) return [piece];
  const parts = text.normalize('NFD');
  const mark = SPACING_MARKS[parts.slice(1)];
  return mark ? [parts[0], mark].map((part) => plainPiece(part, font, run, offset)) : [piece];
}
