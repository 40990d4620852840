import { CELL_HEIGHT, CELL_WIDTH, type CellHint, type Frame } from '@nematic/display';
import type { Bitmap, Rect } from '@nematic/graphics';
import { forEachCell } from '../layout/cells.js';
import type { Surface } from './surface.js';

/** Paints a character module's picture, and keeps the hints that tell its driver what each cell holds. */
export class CellSurface implements Surface {
  readonly #picture: Bitmap;
  readonly #columns: number;
  readonly #labels: ({ text: string; lettered: boolean } | undefined)[];
  /** The letters alone. A cell that matches it holds nothing else. */
  readonly #letters: Bitmap;
  readonly hints: (CellHint | undefined)[];
  hardwareCursor: Frame['cursor'];

  constructor(picture: Bitmap) {
    this.#picture = picture;
    this.#letters = picture.clone();
    this.#columns = picture.width / CELL_WIDTH;
    this.#labels = Array.from({ length: (this.#columns * picture.height) / CELL_HEIGHT });
    this.hints = this.#labels.map(() => undefined);
  }

  /** Grows an area to whole cells. */
  static enclose({ x, y, width, height }: Rect): Rect {
    const left = x - (x % CELL_WIDTH);
    const top = y - (y % CELL_HEIGHT);
    const right = Math.ceil((x + width) / CELL_WIDTH) * CELL_WIDTH;
    return { x: left, y: top, width: right - left, height: Math.ceil((y + height) / CELL_HEIGHT) * CELL_HEIGHT - top };
  }

  cover(area: Rect, on: boolean): void {
    this.#picture.fill(area, on ? 'on' : 'off');
    forEachCell(area, (x, y) => {
      this.#labels[this.#indexOf(x, y)] = undefined;
      const cursor = this.hardwareCursor;
      if (cursor?.column === x / CELL_WIDTH && cursor.row === y / CELL_HEIGHT) this.hardwareCursor = undefined;
    });
  }

  draw(bitmap: Bitmap, x: number, y: number, on: boolean, clip: Rect): void {
    this.#picture.draw(bitmap, x, y, on ? 'on' : 'off', clip);
  }

  label(text: string, cell: Rect, glyph?: { bitmap: Bitmap; x: number; y: number }): void {
    this.#labels[this.#indexOf(cell.x, cell.y)] = { text, lettered: glyph !== undefined };
    this.#letters.fill(cell, 'off');
    if (glyph) this.#letters.draw(glyph.bitmap, glyph.x, glyph.y, 'on', cell);
  }

  cursor(x: number, y: number, blink: boolean): void {
    this.hardwareCursor = { column: x / CELL_WIDTH, row: y / CELL_HEIGHT, blink };
  }

  /** Brings the hints of a painted area up to date. */
  finish(area: Rect): void {
    forEachCell(area, (x, y) => {
      const at = this.#indexOf(x, y);
      const label = this.#labels[at];
      this.hints[at] = label && { text: label.text, plain: label.lettered && this.#holdsOnlyItsLetter(x, y) };
    });
  }

  #holdsOnlyItsLetter(x: number, y: number): boolean {
    const { data, stride } = this.#picture;
    const letters = this.#letters.data;
    const mask = 0xf800 >> (x & 7);
    for (let row = 0, at = y * stride + (x >> 3); row < CELL_HEIGHT; row++, at += stride) {
      if ((((data[at] ^ letters[at]) << 8) | (data[at + 1] ^ letters[at + 1])) & mask) return false;
    }
    return true;
  }

  #indexOf(x: number, y: number): number {
    return (y / CELL_HEIGHT) * this.#columns + x / CELL_WIDTH;
  }
}
