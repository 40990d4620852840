import type { ChipCopy } from './chip-copy.js';
import type { GlyphHistory } from './glyph-history.js';
import { SPACE } from './instructions.js';
import { romLook } from './look.js';
import type { Goal, Plan } from './plan.js';
import { planInPlace } from './plan-in-place.js';

/** Clears the chip, then writes what is not blank. There is no such plan if a cell that stays would flash. */
export function planClear(from: ChipCopy, goal: Goal, history: GlyphHistory): Plan | undefined {
  if (goal.wanted.some((look, cell) => look !== romLook(SPACE) && look === from.lookAt(cell))) return undefined;
  const cleared = from.fork();
  cleared.clear();
  const plan = planInPlace(cleared, goal, history);
  plan.chip.steps.unshift(...cleared.steps);
  return plan;
}
