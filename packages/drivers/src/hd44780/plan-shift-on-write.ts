import type { ChipCopy } from './chip-copy.js';
import type { GlyphHistory } from './glyph-history.js';
import { SPACE } from './instructions.js';
import { NOWHERE } from './layout.js';
import { romLook } from './look.js';
import { findDelta, type Goal, type Plan } from './plan.js';
import { writeRuns } from './write-runs.js';

/**
 * Slides a lone row one cell to the left with a single write, by the entry mode that shifts the display on each.
 * With a second row in use there is no such plan: that mode would have to be left again at once.
 */
export function planShiftOnWrite(from: ChipCopy, goal: Goal, history: GlyphHistory): Plan | undefined {
  const { layout } = from;
  const isInked = (look: number): boolean => look !== romLook(SPACE);
  const row = Math.floor(goal.wanted.findIndex(isInked) / layout.span);
  if (row < 0 || row !== Math.floor(goal.wanted.findLastIndex(isInked) / layout.span)) return undefined;
  const { slots, earlyRows, cells, lateRows, end } = findDelta(from, goal, 1, history);
  const entering = layout.placeOf((row + 1) * layout.span - 1, from.shift + 1);
  if (cells.size > (cells.has(entering) ? 1 : 0)) return undefined;
  const chip = from.fork();
  writeRuns(chip, earlyRows);
  chip.writeAndShift(entering, cells.get(entering) ?? chip.memory[entering]);
  writeRuns(chip, lateRows);
  if (end !== NOWHERE) chip.moveTo(end);
  return { chip, slots };
}
