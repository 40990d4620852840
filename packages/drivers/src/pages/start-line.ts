import { type ChipCopy, RAM_LINES } from './chip-copy.js';
import type { CostModel } from './cost-model.js';
import { ScrollVotes } from './scroll-votes.js';

/** An update of fewer writes than this is not worth a search. */
const LEAST_COST_TO_SEARCH = 24;
const VOTED_LINES_TO_PRICE = 3;
/** Until its writes are done a scroll shows fixed parts out of place, so it must cost at most this share of staying. */
const SCROLL_SHARE = 0.95;
/** Off the page grid every later row of text lies in two pages, so leaving the grid has to save more. */
const OFF_GRID_SHARE = 0.7;
const PAGE_LINES = 8;

/**
 * Scrolling, found from the dots alone: prices the picture at the likely start lines and takes the cheapest. A fixed
 * title needs no rule of its own, as it is just more bytes to rewrite. On glass of under 64 rows this also finds an
 * earlier screen that is still in the hidden part of RAM.
 */
export class StartLineChooser {
  readonly #chip: ChipCopy;
  readonly #costs: CostModel;
  readonly #votes = new ScrollVotes();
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
    const onGrid = now % PAGE_LINES === 0;
    const stayingOnGrid = costs.updateOnGrid(chip);
    const staying = onGrid ? stayingOnGrid : costs.update(chip, now, Infinity);
    this.#debt = onGrid ? 0 : Math.max(0, this.#debt + staying - stayingOnGrid);
    if (staying + this.#debt < LEAST_COST_TO_SEARCH) return now;

    let best = now;
    let least = staying;
    for (const line of this.#candidates()) {
      const toGrid = line % PAGE_LINES === 0;
      // Going back to the grid is worth as much as staying off it has cost, which bounds the loss either way.
      const credit = toGrid ? this.#debt : 0;
      const limit = Math.min(least, Math.floor(staying * (onGrid && !toGrid ? OFF_GRID_SHARE : SCROLL_SHARE))) + credit;
      const cost = 1 + costs.update(chip, line, limit - 1);
      if (cost >= limit) continue;
      best = line;
      least = cost - credit;
    }
    if (best !== now) this.#debt = 0;
    return best;
  }

  /** The likeliest first, since an early good find lets the cost model give up on the rest sooner. */
  #candidates(): number[] {
    const lines: number[] = [];
    this.#votes.count(this.#chip);
    while (lines.length < VOTED_LINES_TO_PRICE) {
      const line = this.#votes.takeBest();
      if (line === undefined) break;
      lines.push(line);
    }
    // Votes say nothing of the way back to the grid, or of a blank screen in hidden RAM.
    if (this.#debt === 0 && this.#chip.height === RAM_LINES) return lines;
    for (let line = 0; line < RAM_LINES; line += PAGE_LINES) {
      if (line !== this.#chip.startLine && !lines.includes(line)) lines.push(line);
    }
    return lines;
  }
}
