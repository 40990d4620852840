import { BoundedCache } from '@nematic/graphics';
import type { Dots } from './dots.js';

const REMEMBERED_GLYPHS = 128;
/** A glyph that has been off the screen for this many changes of the glyphs is not expected back. */
const PATIENCE = 64;
/**
 * The share of the writes lost on reloading a glyph that may be spent on keeping it. At an eighth, keeping a glyph that
 * never returns adds under a tenth to what it has cost so far.
 */
const STAKE = 1 / 8;
/** A whole glyph and its address. */
const RELOAD_COST = 9;

interface Entry {
  lostWrites: number;
  lastShown: number;
}

/**
 * Knows which of a chip's glyphs keep coming back. Redefining one slot is the cheapest way to show a new glyph, but a
 * loop of them, as at the end of a moving bar, is cheaper in the long run with a slot each.
 */
export class GlyphHistory {
  readonly #entries = new BoundedCache<Dots, Entry>(REMEMBERED_GLYPHS);
  #now = 0;
  #shown: readonly Dots[] = [];

  /** The glyphs that are now on the screen. */
  noteShown(glyphs: readonly Dots[]): void {
    if (glyphs.some((glyph) => !this.#shown.includes(glyph))) this.#now++;
    this.#shown = glyphs;
    for (const glyph of glyphs) this.#entry(glyph).lastShown = this.#now;
  }

  /** A glyph was loaded, at this many more writes than if it had been kept. */
  noteLoss(glyph: Dots, writes: number): void {
    if (writes > 0) this.#entry(glyph).lostWrites += writes;
  }

  /** How many writes it is worth spending to leave a glyph in its slot. Among equals, the older is worth less. */
  worth(glyph: Dots): number {
    const { lostWrites, lastShown } = this.#entry(glyph);
    const age = this.#now - lastShown;
    const recency = 0.01 / (1 + age);
    return age > PATIENCE ? recency : Math.min(RELOAD_COST, lostWrites * STAKE) + recency;
  }

  #entry(glyph: Dots): Entry {
    return this.#entries.obtain(glyph, () => ({ lostWrites: 0, lastShown: -Infinity }));
  }
}
