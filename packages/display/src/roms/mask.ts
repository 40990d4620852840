import { CELL_HEIGHT } from '../frame.js';

/** A built-in ROM as it is stored. Nothing is parsed until a module needs it. */
export interface Mask {
  /** Runs of characters by the code of their first, in hex. The codes that all masks share are left out. */
  readonly characters: Readonly<Record<string, string>>;
  /** Lines of a code in hex, then the glyphs from that code on. A glyph is 8 rows, each one digit in base 32. */
  readonly dots: string;
}

/** Writes a mask's glyphs into a table of 8 rows a code. */
export function readDots(mask: Mask, table: Uint8Array): void {
  for (const line of mask.dots.trim().split('\n')) {
    const [code, glyphs] = line.split(':');
    const rows = [...glyphs.replaceAll(' ', '')].map((digit) => Number.parseInt(digit, 32));
    table.set(rows, Number.parseInt(code, 16) * CELL_HEIGHT);
  }
}

/** Splits a run into the characters of its cells. Marks stay with their letter; half-width kana marks stand alone. */
export function splitRun(run: string): string[] {
  return run.normalize('NFC').match(/\P{M}\p{M}*/gu) ?? [];
}
