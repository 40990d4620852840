import type { ChipCopy } from './chip-copy.js';
import type { GlyphHistory } from './glyph-history.js';
import { NOWHERE } from './layout.js';
import { findDelta, type Goal, type Plan } from './plan.js';
import { writeRuns } from './write-runs.js';

/** Writes the cells and glyph rows that differ. */
export function planInPlace(from: ChipCopy, goal: Goal, history: GlyphHistory): Plan {
  const { slots, earlyRows, cells, lateRows, end } = findDelta(from, goal, 0, history);
  const chip = from.fork();
  writeRuns(chip, earlyRows);
  writeRuns(chip, cells, end);
  writeRuns(chip, lateRows);
  if (end !== NOWHERE) chip.moveTo(end);
  return { chip, slots };
}
