import { type ChipCopy, UNKNOWN } from './chip-copy.js';
import type { PageController } from './page-controller.js';

/** Prices moves and updates in writes to one chip. Every planning method asks here. */
export class CostModel {
  /** The writes that setting the column takes. Setting the page or the start line takes one. */
  readonly setColumn: number;
  readonly columns: number;
  readonly wraps: boolean;

  constructor(controller: PageController, columns: number) {
    this.setColumn = controller.setColumn(0).length;
    this.columns = columns;
    this.wraps = controller.wrap === 'same-page';
  }

  /** Where the counter is after `count` bytes from a column. */
  after(column: number, count: number): number {
    const next = column + count;
    if (next < this.columns) return next;
    return this.wraps ? next - this.columns : UNKNOWN;
  }

  /** Where to begin a run. One that goes all the way round a page can begin wherever the counter is. */
  entry(start: number, length: number, counter: number): number {
    return this.wraps && length === this.columns && counter !== UNKNOWN ? counter : start;
  }

  /** How many bytes take the counter from one column to another. Out of reach is more than any command costs. */
  gap(from: number, to: number): number {
    if (from === UNKNOWN || (to < from && !this.wraps)) return this.setColumn + 1;
    return to < from ? to + this.columns - from : to - from;
  }

  /** Moving along a page: by command, or by writing the bytes between again if that is no dearer. */
  move(from: number, to: number): number {
    return Math.min(this.gap(from, to), this.setColumn);
  }

  /**
   * About what it takes to show the wanted picture at a start line: each wrong byte, each move and each page.
   * Gives up, with a figure of at least `limit`, as soon as it gets there.
   */
  update(chip: ChipCopy, startLine: number, limit: number): number {
    let cost = 0;
    for (let page = 0; page < chip.pages && cost < limit; page++) {
      const before = cost;
      for (let word = 0; word < chip.words; word++) cost += this.#columns(chip.mismatch(page, word, startLine));
      if (cost > before) cost++;
    }
    return cost;
  }

  /** The same figure for the picture's latest change, had the start line been on the page grid. */
  updateOnGrid(chip: ChipCopy): number {
    let cost = 0;
    for (let page = 0; page < chip.pages; page++) {
      const before = cost;
      for (let word = 0; word < chip.words; word++) cost += this.#columns(chip.changed[page * chip.words + word]);
      if (cost > before) cost++;
    }
    return cost;
  }

  /** Each run is widened by the cost of a move, so that gaps shorter than a move count at their own length. */
  #columns(stale: number): number {
    if (stale === 0) return 0;
    let widened = stale;
    for (let step = 0; step < this.setColumn; step++) widened |= widened >>> 1;
    return countBits(widened);
  }
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
