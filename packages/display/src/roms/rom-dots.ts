import { builtInRom, type RomName } from './built-in-rom.js';

/** A built-in ROM's dots: 8 rows for each of 256 codes, top row first, bit 4 leftmost. */
export function romDots(name: RomName): Uint8Array {
  return builtInRom(name).dots;
}
