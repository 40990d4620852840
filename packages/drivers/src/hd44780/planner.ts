import type { Bus } from './bus.js';
import type { ChipCopy } from './chip-copy.js';
import { GlyphHistory } from './glyph-history.js';
import type { Goal, Plan } from './plan.js';
import { planClear } from './plan-clear.js';
import { planInPlace } from './plan-in-place.js';
import { isSlide, planShift, SHIFTS } from './plan-shift.js';
import { planShiftOnWrite } from './plan-shift-on-write.js';

/** Tries each method on one chip, and takes the cheapest. */
export class Planner {
  readonly #bus: Bus;
  readonly #history = new GlyphHistory();
  /** Whether the last change was a slide of one cell to the left. */
  #sliding = false;

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  /** The chip once it shows the goal, with the steps that take it there. */
  plan(from: ChipCopy, goal: Goal): ChipCopy {
    const history = this.#history;
    let best = planInPlace(from, goal, history);
    let cost = this.#bus.cost(best.chip.steps);
    if (cost === 0) return best.chip;
    const consider = (plan: Plan | undefined, margin = 0): void => {
      if (!plan || this.#bus.cost(plan.chip.steps) >= cost + margin) return;
      best = plan;
      cost = this.#bus.cost(plan.chip.steps);
    };

    for (const by of SHIFTS) {
      if (!isSlide(from, goal.wanted, by, cost)) continue;
      consider(planShift(from, goal, by, history));
      // The entry mode costs as much as the shift that it saves, so a marquee that is under way takes it on a tie.
      if (by === 1 && this.#sliding) consider(planShiftOnWrite(from, goal, history), 1);
    }
    if (cost > this.#bus.slowCost) consider(planClear(from, goal, history));

    this.#sliding = best.chip.shift === (from.shift + 1) % from.layout.lineSize;
    for (const { glyph, loss } of best.slots) history.noteLoss(glyph, loss);
    history.noteShown(best.slots.map(({ glyph }) => glyph));
    return best.chip;
  }
}
