import { type ChipCopy, RAM_LINES } from './chip-copy.js';
import type { CostModel } from './cost-model.js';

/** An update of fewer writes than this is not worth a search. */
const LEAST_COST_TO_SEARCH = 24;
/** Until its writes are done a scroll shows fixed parts out of place, so it has to be clearly cheaper. */
const ALIGNED_SHARE = 0.9;
/** Off the page grid every later row of text lies in two pages, so going there has to save more. */
const UNALIGNED_SHARE = 0.7;

/**
 * Scrolling, found from the dots alone: prices the picture at every start line and takes the cheapest. A fixed title
 * needs no rule of its own, as it is just more bytes to rewrite. On glass of under 64 rows this also finds an earlier
 * screen that is still in the hidden part of RAM.
 */
export class StartLineChooser {
  readonly #chip: ChipCopy;
  readonly #costs: CostModel;
  /** The writes lost to being off the page grid since the last scroll. */
  #debt = 0;

  constructor(chip: ChipCopy, costs: CostModel) {
    this.#chip = chip;
    this.#costs = costs;
  }

  choose(): number {
    const chip = this.#chip;
    const costs = this.#costs;
    const now = chip.startLine;
    const staying = costs.update(chip, now, Infinity);
    const aligned = now % 8 === 0;
    if (!aligned) this.#debt = Math.max(0, this.#debt + staying - costs.alignedUpdate(chip));
    if (staying + this.#debt < LEAST_COST_TO_SEARCH) return now;

    let best = now;
    let least = staying;
    for (let step = 1; step < RAM_LINES; step++) {
      // Nearest first, down and up in turn: an early good find lets the cost model give up on the rest sooner.
      const line = (now + (step & 1 ? (step + 1) >> 1 : -(step >> 1))) & (RAM_LINES - 1);
      // Going back to the grid is worth as much as staying off it has cost, as with renting until buying is cheaper.
      const credit = line % 8 === 0 ? this.#debt : 0;
      const share = line % 8 === 0 || !aligned ? ALIGNED_SHARE : UNALIGNED_SHARE;
      const limit = Math.min(least, Math.floor(staying * share)) + credit;
      const cost = 1 + costs.update(chip, line, limit - 1);
      if (cost >= limit) continue;
      best = line;
      least = cost - credit;
    }
    if (best !== now) this.#debt = 0;
    return best;
  }
}
