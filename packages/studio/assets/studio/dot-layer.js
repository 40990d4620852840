import { contextOf, create } from './elements.js';

/** Dots of one colour on a clear canvas, a pixel each, at their places on the glass. */
export class DotLayer {
  canvas;
  #image;
  #places;

  /**
   * @param {{ width: number, height: number, lefts: readonly number[], tops: readonly number[] }} geometry
   * @param {string} colour
   */
  constructor({ width, height, lefts, tops }, colour) {
    this.canvas = create('canvas', { width, height });
    this.#image = new ImageData(width, height);
    this.#places = Uint32Array.from(tops.flatMap((top) => lefts.map((left) => 4 * (top * width + left))));
    const rgb = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
    for (const place of this.#places) this.#image.data.set(rgb, place);
  }

  /** @param {ArrayLike<number>} levels Each dot's strength from 0 to 1, row by row. */
  paint(levels) {
    const { data } = this.#image;
    for (let at = 0; at < this.#places.length; at++) data[this.#places[at] + 3] = 255 * levels[at];
    contextOf(this.canvas).putImageData(this.#image, 0, 0);
    return this.canvas;
  }
}
