import type { CellHint } from '@nematic/display';
import type { Charset } from './charset.js';
import { BLANK, type Dots, distance, invert, lower } from './dots.js';
import { isGlyph, type Look, romCode, romLook } from './look.js';
import { BLOCK_ELEMENTS } from './look-alikes.js';
import { lookOfDots } from './read-cells.js';

/** No character has more than 24 of its 40 dots on, so its inverse has at least this many. */
const LEAST_INVERSE_DOTS = 16;
/** Two fonts' forms of one character differ in no more dots than this, with few exceptions. */
const SAME_LETTER = 8;

/** A stretch of inverse text within a row. */
export interface InverseRun {
  readonly cells: readonly number[];
  /** What those cells show as plain text. */
  readonly plain: readonly Look[];
}

/**
 * Finds inverse text: two or more dark cells side by side that stand for characters. So that a row of dark icons is not
 * taken for it, at least half of them must read as their characters when inverted.
 */
export function findInverseText(
  looks: readonly Look[],
  hints: readonly (CellHint | undefined)[],
  columns: number,
  charset: Charset,
): InverseRun[] {
  const runs: { cells: number[]; plain: Look[]; legible: number }[] = [];
  for (const [cell, look] of looks.entries()) {
    const hint = hints[cell];
    if (!hint || hint.plain || BLOCK_ELEMENTS.test(hint.text)) continue;
    const dots: Dots = isGlyph(look) ? look : charset.dotsOf(romCode(look));
    if (distance(dots, BLANK) < LEAST_INVERSE_DOTS) continue;
    if (cell % columns === 0 || runs.at(-1)?.cells.at(-1) !== cell - 1) runs.push({ cells: [], plain: [], legible: 0 });
    const code = charset.codeOfText(hint.text);
    const run = runs[runs.length - 1];
    run.cells.push(cell);
    run.plain.push(code === undefined ? lookOfDots(invert(dots), charset) : romLook(code));
    if (code === undefined ? /\p{L}/u.test(hint.text) : resembles(invert(dots), charset.dotsOf(code))) run.legible++;
  }
  return runs.filter(
    ({ cells, legible }) => cells.length > 1 && 2 * legible >= cells.length && cells.some((at) => isGlyph(looks[at])),
  );
}

function resembles(dots: Dots, romForm: Dots): boolean {
  // ROM A02 sets its letters a row lower than the others do.
  return Math.min(distance(dots, romForm), distance(lower(dots), romForm)) <= SAME_LETTER;
}
