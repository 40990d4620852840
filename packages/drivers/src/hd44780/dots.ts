import { CELL_HEIGHT, CELL_WIDTH } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';

/** A cell's 40 dots as one whole number, five bits a row with the top row highest, so that equal glyphs are equal. */
export type Dots = number;

const ROW_VALUES = 1 << CELL_WIDTH;
const FULL_ROW = ROW_VALUES - 1;
/** Bit operations take 32 bits, so they work on four rows at a time. */
const HALF_VALUES = ROW_VALUES ** 4;

export const BLANK: Dots = 0;
export const FULL_BLOCK: Dots = ROW_VALUES ** CELL_HEIGHT - 1;

/** The dots of eight rows that start at `first`. */
export function packRows(rows: ArrayLike<number>, first: number): Dots {
  let dots = 0;
  for (let row = 0; row < CELL_HEIGHT; row++) dots = dots * ROW_VALUES + rows[first + row];
  return dots;
}

export function readCellDots({ data, stride }: Bitmap, column: number, row: number): Dots {
  const x = column * CELL_WIDTH;
  const shift = 16 - CELL_WIDTH - (x & 7);
  const straddles = shift < 8;
  let dots = 0;
  for (let y = 0, at = row * CELL_HEIGHT * stride + (x >> 3); y < CELL_HEIGHT; y++, at += stride) {
    dots = dots * ROW_VALUES + ((((data[at] << 8) | (straddles ? data[at + 1] : 0)) >> shift) & FULL_ROW);
  }
  return dots;
}

export function rowOf(dots: Dots, row: number): number {
  return ((row < 4 ? dots / HALF_VALUES : dots) >> ((3 - (row & 3)) * CELL_WIDTH)) & FULL_ROW;
}

export function invert(dots: Dots): Dots {
  return FULL_BLOCK - dots;
}

/** The dots moved down a row. */
export function lower(dots: Dots): Dots {
  return Math.floor(dots / ROW_VALUES);
}

/** How many dots differ. */
export function distance(a: Dots, b: Dots): number {
  return countBits((a / HALF_VALUES) ^ (b / HALF_VALUES)) + countBits((a ^ b) & (HALF_VALUES - 1));
}

/** Whether the dots are one solid box that reaches the left or right of the cell, as the end of a bar does. */
export function isBar(dots: Dots): boolean {
  const rows = Array.from({ length: CELL_HEIGHT }, (_, row) => rowOf(dots, row));
  const top = rows.findIndex(Boolean);
  const inked = rows.slice(top, rows.findLastIndex(Boolean) + 1);
  const [shape] = inked;
  if (top < 0 || inked.some((row) => row !== shape)) return false;
  const isRightEnd = (row: number): boolean => (row & (row + 1)) === 0;
  return isRightEnd(shape) || isRightEnd(FULL_ROW - shape);
}

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}
