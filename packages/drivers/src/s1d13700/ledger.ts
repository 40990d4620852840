/** From the second frame on, the frames that are booked cost at most this share more than plain deltas would. */
const ALLOWANCE = 0.03;
/** Only this share of a saving may be staked again, so that bets that never pay cannot use up all of it. */
const SAVINGS_STAKED = 0.9;

/** Limits what is spent on glyphs, pages and scrolling in the hope of cheaper frames later. */
export class Ledger {
  readonly #limit: number;
  #credit = 0;

  /** Credit never exceeds `limit` writes. */
  constructor(limit: number) {
    this.#limit = limit;
  }

  allows(cost: number, plainCost: number): boolean {
    return cost <= plainCost * (1 + ALLOWANCE) + this.#credit;
  }

  /** `plainCost` may be too low, but not too high. */
  book(cost: number, plainCost: number): void {
    const saving = plainCost - cost;
    const change = plainCost * ALLOWANCE + (saving > 0 ? saving * SAVINGS_STAKED : saving);
    this.#credit = Math.max(0, Math.min(this.#limit, this.#credit + change));
  }
}
