import type { Module } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';
import type { GlassFrame } from '../glass/glass-gif.js';

const MAX_FRAMES = 300;
/** Keeps a GIF of a large panel quick to make: 78 pictures of 320x240. */
const MAX_DOTS = 6_000_000;
/** Nobody wants to watch a pause for longer. */
const LONGEST_MS = 1500;
/** A GIF cannot show a picture for less. */
const SHORTEST_MS = 20;

/** The latest pictures on a panel's glass. */
export class Film {
  readonly #limit: number;
  readonly #shots: { picture: Bitmap; lit: boolean; atMs: number }[] = [];

  constructor({ width, height }: Module) {
    this.#limit = Math.max(1, Math.min(MAX_FRAMES, Math.floor(MAX_DOTS / (width * height))));
  }

  /** Returns false if the glass looks as it did. */
  add(picture: Bitmap, lit: boolean): boolean {
    const last = this.#shots.at(-1);
    if (last?.lit === lit && last.picture.equals(picture)) return false;
    const atMs = performance.now();
    if (last && atMs - last.atMs < SHORTEST_MS) Object.assign(last, { picture, lit });
    else if (this.#shots.push({ picture, lit, atMs }) > this.#limit) this.#shots.shift();
    return true;
  }

  frames(): GlassFrame[] {
    return this.#shots.map(({ picture, lit, atMs }, at) => ({
      picture,
      lit,
      durationMs: Math.min(LONGEST_MS, (this.#shots[at + 1]?.atMs ?? Infinity) - atMs),
    }));
  }
}
