import type { CellHint } from '@nematic/display';
import type { Charset } from './charset.js';
import { BLANK, type Dots, distance, invert } from './dots.js';
import { isGlyph, type Look, romCode, romLook } from './look.js';
import { lookOfDots } from './read-cells.js';

/** No character has more than 23 of its 40 dots on, so its inverse has at least this many. */
const LEAST_INVERSE_DOTS = 17;
const BLOCK_ELEMENTS = /^[\u2580-\u259f]$/;

/** A stretch of inverse text within a row. */
export interface InverseRun {
  readonly cells: readonly number[];
  /** What those cells show as plain text. */
  readonly plain: readonly Look[];
}

/** Finds inverse text: two or more cells side by side that stand for characters and are mostly dark. */
export function findInverseText(
  looks: readonly Look[],
  hints: readonly (CellHint | undefined)[],
  columns: number,
  charset: Charset,
): InverseRun[] {
  const runs: { cells: number[]; plain: Look[] }[] = [];
  for (const [cell, look] of looks.entries()) {
    const hint = hints[cell];
    if (!hint || hint.plain || BLOCK_ELEMENTS.test(hint.text)) continue;
    const dots: Dots = isGlyph(look) ? look : charset.dotsOf(romCode(look));
    if (distance(dots, BLANK) < LEAST_INVERSE_DOTS) continue;
    if (cell % columns === 0 || runs.at(-1)?.cells.at(-1) !== cell - 1) runs.push({ cells: [], plain: [] });
    const code = charset.codeOfText(hint.text);
    const run = runs[runs.length - 1];
    run.cells.push(cell);
    run.plain.push(code === undefined ? lookOfDots(invert(dots), charset) : romLook(code));
  }
  return runs.filter(({ cells }) => cells.length > 1 && cells.some((cell) => isGlyph(looks[cell])));
}
