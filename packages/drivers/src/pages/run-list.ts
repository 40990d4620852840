import type { ChipCopy } from './chip-copy.js';

/** The stretches of stale bytes in one chip, by page and then by column, and the order in which to write them. */
export class RunList {
  readonly pages: Uint8Array;
  readonly starts: Uint16Array;
  readonly lengths: Uint16Array;
  /** Indexes of the runs. */
  readonly order: Uint16Array;
  /** The index of each page's first run, and then `count`. */
  readonly firstOfPage: Uint16Array;
  count = 0;
  /** The sum of the lengths. */
  bytes = 0;

  constructor(columns: number, pages: number) {
    const most = pages * Math.ceil(columns / 2);
    this.pages = new Uint8Array(most);
    this.starts = new Uint16Array(most);
    this.lengths = new Uint16Array(most);
    this.order = new Uint16Array(most);
    this.firstOfPage = new Uint16Array(pages + 1);
  }

  /** Where the counter wraps, a run that reaches the last column goes on with one that starts at the first. */
  find(chip: ChipCopy, wraps: boolean): void {
    this.count = 0;
    this.bytes = 0;
    for (let page = 0; page < chip.pages; page++) {
      const first = this.count;
      for (let word = 0; word < chip.words; word++) {
        let column = word * 32;
        for (let stale = chip.stale[page * chip.words + word]; stale !== 0; ) {
          const gap = Math.clz32(stale);
          const length = Math.clz32(~(stale << gap));
          this.#add(first, page, column + gap, length);
          column += gap + length;
          stale = gap + length < 32 ? stale << (gap + length) : 0;
        }
      }
      const last = this.count - 1;
      if (
        wraps &&
        last > first &&
        this.starts[first] === 0 &&
        this.starts[last] + this.lengths[last] === chip.columns
      ) {
        this.starts[first] = this.starts[last];
        this.lengths[first] += this.lengths[last];
        this.count--;
      }
      this.firstOfPage[page + 1] = this.count;
    }
  }

  #add(firstOfPage: number, page: number, start: number, length: number): void {
    const last = this.count - 1;
    this.bytes += length;
    if (last >= firstOfPage && this.starts[last] + this.lengths[last] === start) {
      this.lengths[last] += length;
      return;
    }
    this.pages[this.count] = page;
    this.starts[this.count] = start;
    this.lengths[this.count++] = length;
  }
}
