import type { Bitmap } from '@nematic/graphics';
import type { Link } from './link.js';

/** GDRAM has 64 rows of 16 words. 32 rows are on show: words 0 to 7 in the top half, and 8 to 15 in the bottom one. */
export const ROWS = 64;
export const SHOWN_ROWS = 32;
const WORDS = 16;
const UNKNOWN = -1;
const SET_GDRAM_ADDRESS = 0x80;

/** What GDRAM holds, and what the rows on show should hold. */
export class GdramCopy {
  readonly #held = new Int32Array(ROWS * WORDS).fill(UNKNOWN);
  readonly #wanted = new Uint16Array(SHOWN_ROWS * WORDS);

  want({ data, stride }: Bitmap): void {
    for (let line = 0; line < SHOWN_ROWS; line++) {
      for (let word = 0; word < WORDS; word++) {
        const at = (line + (word >> 3) * SHOWN_ROWS) * stride + (word & 7) * 2;
        this.#wanted[line * WORDS + word] = (data[at] << 8) | data[at + 1];
      }
    }
  }

  forget(firstRow: number, count: number): void {
    this.#held.fill(UNKNOWN, firstRow * WORDS, (firstRow + count) * WORDS);
  }

  /** The bytes that would show the picture at a scroll address. Counting stops at `limit`. */
  cost(scroll: number, limit: number): number {
    let bytes = 0;
    for (let line = 0; line < SHOWN_ROWS && bytes < limit; line++) {
      const held = ((line + scroll) % ROWS) * WORDS;
      let next = UNKNOWN;
      for (let word = 0; word < WORDS; word++) {
        if (this.#held[held + word] === this.#wanted[line * WORDS + word]) continue;
        bytes += word === next ? 2 : 4;
        next = word + 1;
      }
    }
    return bytes;
  }

  /** Writes the words of a row that differ from a line of the picture. An address costs one word, so no gap is filled. */
  write(link: Link, row: number, line: number): void {
    let next = UNKNOWN;
    for (let word = 0; word < WORDS; word++) {
      const wanted = this.#wanted[line * WORDS + word];
      if (this.#held[row * WORDS + word] === wanted) continue;
      if (word !== next) {
        link.extended(SET_GDRAM_ADDRESS | row);
        link.extended(SET_GDRAM_ADDRESS | word);
      }
      link.word(wanted);
      this.#held[row * WORDS + word] = wanted;
      next = word + 1;
    }
  }
}
