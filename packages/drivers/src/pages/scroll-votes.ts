import { type ChipCopy, RAM_LINES } from './chip-copy.js';

const HASH_BITS = 6;
/** 2^32 over the golden ratio, which spreads similar words apart. */
const HASH_FACTOR = 0x9e3779b1;
const NONE = -1;

/**
 * Narrows the search for a scroll to a few start lines. Each piece of a wanted row votes for the lines that would
 * show the same piece of RAM in its place. Rows are compared by their difference from the row above, in which blank
 * space, borders, scroll bars and a highlight all vanish.
 */
export class ScrollVotes {
  readonly #votes = new Uint16Array(RAM_LINES);
  /** RAM lines in chains by hash. */
  readonly #heads = new Int8Array(1 << HASH_BITS);
  readonly #links = new Int8Array(RAM_LINES);
  readonly #edges = new Int32Array(RAM_LINES);

  count({ ram, wanted, words, height, startLine }: ChipCopy): void {
    const votes = this.#votes.fill(0);
    const heads = this.#heads;
    const links = this.#links;
    const edges = this.#edges;
    for (let word = 0; word < words; word++) {
      heads.fill(NONE);
      let above = ram[(RAM_LINES - 1) * words + word];
      for (let line = 0; line < RAM_LINES; line++) {
        const dots = ram[line * words + word];
        const edge = dots ^ above;
        above = dots;
        if (edge === 0) continue;
        edges[line] = edge;
        links[line] = heads[hash(edge)];
        heads[hash(edge)] = line;
      }
      for (let row = 1; row < height; row++) {
        const edge = wanted[row * words + word] ^ wanted[(row - 1) * words + word];
        if (edge === 0) continue;
        for (let line = heads[hash(edge)]; line !== NONE; line = links[line]) {
          if (edges[line] === edge) votes[(line - row) & (RAM_LINES - 1)]++;
        }
      }
    }
    votes[startLine] = 0;
  }

  /** Takes the line with the most votes out of the count. Undefined when none has any. */
  takeBest(): number | undefined {
    const votes = this.#votes;
    let best = 0;
    let most = 0;
    for (let line = 0; line < RAM_LINES; line++) {
      if (votes[line] <= most) continue;
      best = line;
      most = votes[line];
    }
    if (most === 0) return undefined;
    votes[best] = 0;
    return best;
  }
}

function hash(word: number): number {
  return Math.imul(word, HASH_FACTOR) >>> (32 - HASH_BITS);
}
