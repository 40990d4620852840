import type { ChipState } from './chip-state.js';
import { type Layout, TEXT_FROM, TEXT_TO } from './layout.js';

/** Moving SAD1 takes three writes, about as many as one differing word. */
const MOVE_WORDS = 1;
/** A change of more than this share of the text makes a new page. */
const NEW_PAGE_SHARE = 1 / 4;
/** A scroll of up to this many rows is recognised at the end of the text area. */
const ROWS_PAST_END = 3;

/** Chooses where in the text area a screen of codes goes: in place, scrolled, on a page that has it, or on a spare. */
export class TextPages {
  /** The codes to place. */
  readonly codes: Uint8Array;
  readonly #view: DataView;
  readonly #layout: Layout;
  readonly #lastStart: number;
  /** For each row of the area, the last frame that showed it. */
  readonly #shownAt: Float64Array;
  #frame = 0;

  constructor(layout: Layout) {
    const areaRows = Math.floor((TEXT_TO - TEXT_FROM) / layout.stride);
    this.#layout = layout;
    this.codes = new Uint8Array(layout.cells);
    this.#view = new DataView(this.codes.buffer);
    this.#lastStart = TEXT_FROM + (areaRows - layout.rows) * layout.stride;
    this.#shownAt = new Float64Array(areaRows);
  }

  /** Puts `codes` into the draft. Returns true if it paid extra, which `mayInvest` allows, for later frames. */
  place(draft: ChipState, mayInvest: boolean): boolean {
    const { stride, cells } = this.#layout;
    let best = draft.frontStart;
    let least = this.#distance(draft, best, Infinity) - MOVE_WORDS;
    const margin = mayInvest ? ROWS_PAST_END * stride : 0;
    const first = Math.min(TEXT_FROM, draft.frontStart - margin);
    const last = Math.max(this.#lastStart, draft.frontStart + margin);
    // A search cannot gain much on a change of one row.
    for (let start = first; start <= last && least * 4 > stride; start += stride) {
      const distance = this.#distance(draft, start, least);
      if (distance < least) [best, least] = [start, distance];
    }
    const cheapest = best;
    // Nothing may wrap, so a scroll that has run out of room starts again from the other end.
    if (best > this.#lastStart) best = TEXT_FROM;
    else if (best < TEXT_FROM) best = this.#lastStart;
    else if (mayInvest && draft.glyphs > 1 && least * 4 > cells * NEW_PAGE_SHARE) best = this.#sparePage();
    draft.frontStart = best;
    draft.ram.set(this.codes, best);
    return best !== cheapest;
  }

  remember({ frontStart }: ChipState): void {
    const row = (frontStart - TEXT_FROM) / this.#layout.stride;
    this.#shownAt.fill(++this.#frame, row, row + this.#layout.rows);
  }

  /** The words of four codes that differ at a start address, counted up to `limit`. */
  #distance({ view }: ChipState, start: number, limit: number): number {
    const { cells } = this.#layout;
    const codes = this.#view;
    const from = Math.max(0, TEXT_FROM - start);
    const to = Math.min(cells, this.#lastStart + cells - start);
    let distance = (cells - (to - from)) >> 2;
    for (let at = from; at + 4 <= to && distance < limit; at += 4) {
      if (view.getInt32(start + at, true) !== codes.getInt32(at, true)) distance++;
    }
    return distance;
  }

  /** The page that has gone unseen for longest. */
  #sparePage(): number {
    const { rows, stride } = this.#layout;
    let best = 0;
    let oldest = Infinity;
    for (let row = 0; row + rows <= this.#shownAt.length; row += rows) {
      const shownAt = Math.max(...this.#shownAt.subarray(row, row + rows));
      if (shownAt < oldest) [best, oldest] = [row, shownAt];
    }
    return TEXT_FROM + best * stride;
  }
}
