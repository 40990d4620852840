import { CELL_HEIGHT } from '../frame.js';
import { A00 } from './a00.js';
import { A02 } from './a02.js';
import { CYRILLIC } from './cyrillic.js';
import { type Mask, readDots, splitRun } from './mask.js';

export const ROM_NAMES = ['A00', 'A02', 'cyrillic', 'common'] as const;
export type RomName = (typeof ROM_NAMES)[number];

/** What an HD44780 shows for each of its 256 codes. */
export interface CharacterRom {
  /** The character at each code. Undefined where there is none, or where it is not known. */
  readonly characters: (string | undefined)[];
  /** 8 rows a code, top row first, bit 4 leftmost. */
  readonly dots: Uint8Array;
}

export const CODES = 256;

/** The dots of a code that this ROM says nothing about: a chequer, which nobody takes for a character. */
export const UNKNOWN_DOTS: readonly number[] = [0x15, 0x0a, 0x15, 0x0a, 0x15, 0x0a, 0x15, 0x0a];

/** ASCII up to `z`, less the backslash and the grave accent. The Cyrillic mask has no braces. */
function isShared(code: number): boolean {
  return code >= 0x20 && code <= 0x7a && code !== 0x5c && code !== 0x60;
}

/** A new copy of a built-in ROM. */
export function builtInRom(name: RomName): CharacterRom {
  const mask: Mask | undefined = { A00, A02, cyrillic: CYRILLIC, common: undefined }[name];
  const characters = Array.from({ length: CODES }, (_, code) =>
    isShared(code) ? String.fromCharCode(code) : undefined,
  );
  const dots = new Uint8Array(CODES * CELL_HEIGHT);
  if (name === 'cyrillic' || name === 'common') {
    readDots(A00, dots);
    for (let code = 0; code < CODES; code++) if (!isShared(code)) dots.set(UNKNOWN_DOTS, code * CELL_HEIGHT);
  }
  if (mask) readDots(mask, dots);
  for (const [first, run] of Object.entries(mask?.characters ?? {})) {
    const cells = splitRun(run);
    characters.splice(Number.parseInt(first, 16), cells.length, ...cells);
  }
  return { characters, dots };
}
