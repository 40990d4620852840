import type { Bitmap } from '@nematic/graphics';

/** The start line counts modulo this. */
export const RAM_LINES = 64;
/** The value of a register that must be set before it is relied on. */
export const UNKNOWN = -1;

/** Multiplying by this puts bit n of a nibble in the lowest bit of byte n. */
const SPREAD_NIBBLE = 0x00204081;
const LOW_BITS = 0x01010101;

/**
 * What one chip holds, and what it should show. Both are kept as rows of 32-bit words, leftmost dot in the top bit,
 * and not as the chip's vertical strips: that way one XOR compares 32 columns, at any start line.
 */
export class ChipCopy {
  readonly columns: number;
  readonly height: number;
  readonly pages: number;
  /** Words in a row. */
  readonly words: number;
  /** By RAM line. */
  readonly ram: Int32Array;
  /** By row of the glass. */
  readonly wanted: Int32Array;
  /** A set of columns for each page, laid out like a row: the bytes that have to be written. */
  readonly stale: Int32Array;
  /** Likewise for each 8 rows of the picture: the columns that the last `want` changed. */
  readonly changed: Int32Array;
  startLine = 0;
  page = UNKNOWN;
  column = UNKNOWN;
  readonly #left: number;

  constructor(left: number, columns: number, height: number, pages: number) {
    this.#left = left;
    this.columns = columns;
    this.height = height;
    this.pages = pages;
    this.words = (columns + 31) >> 5;
    this.stale = new Int32Array(pages * this.words);
    this.changed = new Int32Array(pages * this.words);
    this.ram = new Int32Array(RAM_LINES * this.words);
    this.wanted = new Int32Array(RAM_LINES * this.words);
  }

  /** Takes rows `top` to `bottom - 1` of the picture as what to show. True if any dot differs from before. */
  want(picture: Bitmap, top: number, bottom: number): boolean {
    const { data, stride } = picture;
    const { words, changed, wanted } = this;
    let differences = 0;
    changed.fill(0);
    for (let word = 0; word < words; word++) {
      const inside = -1 << Math.max(0, (word + 1) * 32 - this.columns);
      let at = top * stride + (this.#left >> 3) + word * 4;
      for (let row = top; row < bottom; row++, at += stride) {
        const dots = ((data[at] << 24) | (data[at + 1] << 16) | (data[at + 2] << 8) | data[at + 3]) & inside;
        const difference = dots ^ wanted[row * words + word];
        changed[(row >> 3) * words + word] |= difference;
        differences |= difference;
        wanted[row * words + word] = dots;
      }
    }
    return differences !== 0;
  }

  /** Which of a word's 32 columns of a page would show wrong dots at a start line. Lines off the glass do not count. */
  mismatch(page: number, word: number, startLine: number): number {
    const { words, height, ram, wanted } = this;
    let columns = 0;
    for (let line = page * 8; line < page * 8 + 8; line++) {
      const row = (line - startLine) & (RAM_LINES - 1);
      if (row < height) columns |= ram[line * words + word] ^ wanted[row * words + word];
    }
    return columns;
  }

  /** Puts the wanted picture in the RAM copy at a start line, and notes in `stale` the bytes that this changes. */
  store(startLine: number): void {
    const { words, ram, wanted, stale } = this;
    stale.fill(0);
    for (let row = 0; row < this.height; row++) {
      const line = (row + startLine) & (RAM_LINES - 1);
      for (let word = 0; word < words; word++) {
        stale[(line >> 3) * words + word] |= ram[line * words + word] ^ wanted[row * words + word];
        ram[line * words + word] = wanted[row * words + word];
      }
    }
    this.startLine = startLine;
  }

  /** Makes `stale` the bytes `first` to `end - 1`, counted page by page, and stops trusting the address counter. */
  distrust(first: number, end: number): void {
    this.stale.fill(0);
    for (let at = first; at < end; at++) {
      const column = at % this.columns;
      this.stale[Math.floor(at / this.columns) * this.words + (column >> 5)] |= 1 << (31 - (column & 31));
    }
    this.page = UNKNOWN;
    this.column = UNKNOWN;
  }

  /** Four bytes of the RAM copy as the chip takes them, from a column that 4 divides. The first is the highest. */
  fourBytes(page: number, column: number): number {
    const { words, ram } = this;
    const shift = 28 - (column & 31);
    let bytes = 0;
    for (let bit = 0, at = page * 8 * words + (column >> 5); bit < 8; bit++, at += words) {
      bytes |= (Math.imul((ram[at] >>> shift) & 0xf, SPREAD_NIBBLE) & LOW_BITS) << bit;
    }
    return bytes;
  }
}
