import { CELL_HEIGHT } from '../frame.js';
import { A00_DOTS } from './a00.js';
import { A02_DOTS } from './a02.js';

/** A ROM's dots: 8 rows for each of 256 codes, top row first, bit 4 leftmost. */
export function romDots(name: 'A00' | 'A02'): Uint8Array {
  const dots = new Uint8Array(256 * CELL_HEIGHT);
  for (const line of (name === 'A00' ? A00_DOTS : A02_DOTS).trim().split('\n')) {
    const rows = [...line.slice(3).replaceAll(' ', '')].map((digit) => Number.parseInt(digit, 32));
    dots.set(rows, Number.parseInt(line, 16) * CELL_HEIGHT);
  }
  return dots;
}
