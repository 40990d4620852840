import type { ChipCopy } from './chip-copy.js';
import type { GlyphHistory } from './glyph-history.js';
import { NOWHERE } from './layout.js';
import type { Look } from './look.js';
import { findDelta, type Goal, type Plan, visiblePlaces } from './plan.js';
import { type Changes, writeRuns } from './write-runs.js';

/** The distances that are tried, in cells to the left. The display passes through every position on the way. */
export const SHIFTS: readonly number[] = [1, -1, 2, -2, 3, -3, 4, -4];

/**
 * Whether a shift could cost less than `budget` without disturbing the picture. A shift moves every row, so one step
 * must leave each cell that stays as it is, and several steps must be a slide of everything on the screen.
 */
export function isSlide(chip: ChipCopy, wanted: readonly Look[], by: number, budget: number): boolean {
  const { span } = chip.layout;
  let cost = Math.abs(by);
  if (2 * cost > span) return false;
  for (let cell = 0; cell < wanted.length && cost < budget; cell++) {
    if (chip.lookAt(cell, by) === wanted[cell]) continue;
    const source = (cell % span) + by;
    const entering = source < 0 || source >= span;
    if (!entering && (Math.abs(by) > 1 || chip.lookAt(cell) === wanted[cell])) return false;
    cost++;
  }
  return cost < budget;
}

/** Writes the cells that are about to come into view, shifts the display, then writes the rest. */
export function planShift(from: ChipCopy, goal: Goal, by: number, history: GlyphHistory): Plan {
  const { slots, earlyRows, cells, lateRows, end } = findDelta(from, goal, by, history);
  const visible = visiblePlaces(from);
  const hiddenCells: Changes = new Map();
  const visibleCells: Changes = new Map();
  for (const [place, code] of cells) (visible.has(place) ? visibleCells : hiddenCells).set(place, code);
  const chip = from.fork();
  writeRuns(chip, earlyRows);
  writeRuns(chip, hiddenCells);
  chip.shiftBy(by);
  writeRuns(chip, visibleCells, end);
  writeRuns(chip, lateRows);
  if (end !== NOWHERE) chip.moveTo(end);
  return { chip, slots };
}
