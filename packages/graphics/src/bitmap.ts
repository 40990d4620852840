import { NematicError } from './error.js';
import type { Rect } from './rect.js';

/** What drawing does to a dot. */
export type Ink = 'on' | 'off' | 'invert';

const MAX_SIDE = 16_384;

/**
 * A picture of one bit a dot, packed like a binary PBM: rows from the top, bit 7 leftmost, 1 for a dot that is on.
 * The spare bits at the end of a row stay 0. Drawing outside the picture is ignored.
 */
export class Bitmap {
  readonly width: number;
  readonly height: number;
  /** Bytes from one row to the next. */
  readonly stride: number;
  readonly data: Uint8Array;

  constructor(width: number, height: number) {
    if (![width, height].every((side) => Number.isInteger(side) && side >= 0 && side <= MAX_SIDE)) {
      throw new NematicError(`A picture cannot be ${width}x${height} dots. Use whole numbers from 0 to ${MAX_SIDE}.`);
    }
    this.width = width;
    this.height = height;
    this.stride = (width + 7) >> 3;
    this.data = new Uint8Array(this.stride * height);
  }

  /** Reads ASCII art: `.`, `_`, `0` and space are off, all else is on. Shared indentation and blank ends are dropped. */
  static fromArt(art: string): Bitmap {
    const lines = art.split(/\r?\n/).map((line) => line.trimEnd());
    const inked = lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
    const indent = inked.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
    const rows = inked.map((line) => [...line.slice(indent)]);
    const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
    const bitmap = new Bitmap(width, rows.length);
    for (const [y, row] of rows.entries()) {
      for (const [x, mark] of row.entries()) bitmap.set(x, y, !'._0 '.includes(mark));
    }
    return bitmap;
  }

  /** The whole picture as a rectangle. */
  get bounds(): Rect {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  get(x: number, y: number): boolean {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return false;
    return (this.data[y * this.stride + (x >> 3)] & (0x80 >> (x & 7))) !== 0;
  }

  set(x: number, y: number, on = true): void {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    apply(this.data, y * this.stride + (x >> 3), 0x80 >> (x & 7), on ? 'on' : 'off');
  }

  fill(area: Rect, ink: Ink = 'on'): void {
    const left = Math.max(0, area.x);
    const right = Math.min(this.width, area.x + area.width);
    const bottom = Math.min(this.height, area.y + area.height);
    if (left >= right) return;
    for (let column = left >> 3; column << 3 < right; column++) {
      const mask = spanMask(column, left, right);
      for (let y = Math.max(0, area.y); y < bottom; y++) apply(this.data, y * this.stride + column, mask, ink);
    }
  }

  /** Applies `ink` wherever `source`, placed at (x, y), has a dot on. Nothing outside `clip` changes. */
  draw(source: Bitmap, x: number, y: number, ink: Ink = 'on', clip: Rect = this.bounds): void {
    const left = Math.max(0, x, clip.x);
    const right = Math.min(this.width, x + source.width, clip.x + clip.width);
    const top = Math.max(0, y, clip.y);
    const bottom = Math.min(this.height, y + source.height, clip.y + clip.height);
    if (left >= right) return;
    for (let column = left >> 3; column << 3 < right; column++) {
      const mask = spanMask(column, left, right);
      const offset = (column << 3) - x;
      const first = offset >> 3;
      for (let row = top; row < bottom; row++) {
        const at = (row - y) * source.stride + first;
        const high = first >= 0 ? source.data[at] : 0;
        const low = first + 1 < source.stride ? source.data[at + 1] : 0;
        apply(this.data, row * this.stride + column, (((high << 8) | low) >> (8 - (offset & 7))) & mask, ink);
      }
    }
  }

  clone(): Bitmap {
    const copy = new Bitmap(this.width, this.height);
    copy.data.set(this.data);
    return copy;
  }

  equals(other: Bitmap): boolean {
    if (this.width !== other.width || this.height !== other.height) return false;
    for (let at = 0; at < this.data.length; at++) if (this.data[at] !== other.data[at]) return false;
    return true;
  }

  /** The picture as lines of `#` and `.`. */
  toArt(): string {
    const row = (y: number): string =>
      Array.from({ length: this.width }, (_, x) => (this.get(x, y) ? '#' : '.')).join('');
    return Array.from({ length: this.height }, (_, y) => row(y)).join('\n');
  }
}

/** The bits of byte `column` that lie between dots `left` and `right`. */
function spanMask(column: number, left: number, right: number): number {
  const start = column << 3;
  return (0xff >> Math.max(0, left - start)) & (0xff00 >> Math.min(8, right - start)) & 0xff;
}

function apply(data: Uint8Array, at: number, bits: number, ink: Ink): void {
  const old = data[at];
  data[at] = ink === 'on' ? old | bits : ink === 'off' ? old & ~bits : old ^ bits;
}
