import { Bitmap, type Ink } from '../bitmap.js';
import { type Rect, union } from '../rect.js';

/** A place in dots: `[x, y]`. */
export type Point = readonly [x: number, y: number];

/** What shapes are traced on. They loop only over its size, however large they are themselves. */
export interface Surface {
  readonly width: number;
  readonly height: number;
  /** Marks row `y` from `left` to `right`, both included. */
  span(y: number, left: number, right: number): void;
}

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** Gathers the dots of one shape before any is inked, so that parts which overlap are inked once. */
export class Stencil implements Surface {
  readonly width: number;
  readonly height: number;
  readonly #target: Bitmap;
  readonly #marks: Bitmap;
  #area = NOWHERE;

  constructor(target: Bitmap) {
    this.width = target.width;
    this.height = target.height;
    this.#target = target;
    this.#marks = new Bitmap(target.width, target.height);
  }

  span(y: number, left: number, right: number): void {
    const x = Math.max(0, left);
    const width = Math.min(this.width - 1, right) - x + 1;
    // Written so that NaN fails it too.
    if (!(width > 0 && y >= 0 && y < this.height)) return;
    const row = { x, y, width, height: 1 };
    this.#marks.fill(row);
    this.#area = union(this.#area, row);
  }

  /** Marks the dots that are on in `source`, placed at (x, y). */
  picture(source: Bitmap, x: number, y: number): void {
    if (!(x < this.width && y < this.height && x + source.width > 0 && y + source.height > 0)) return;
    this.#marks.draw(source, x, y);
    this.#area = union(this.#area, { x, y, width: source.width, height: source.height });
  }

  /** Inks what was marked, and starts afresh. */
  stamp(ink: Ink = 'on'): void {
    this.#target.draw(this.#marks, 0, 0, ink, this.#area);
    this.#marks.fill(this.#area, 'off');
    this.#area = NOWHERE;
  }
}
