import { CELL_HEIGHT } from '@nematic/display';
import type { ChipCopy } from './chip-copy.js';
import { type Dots, rowOf } from './dots.js';
import { placeOfRow } from './layout.js';
import type { Changes } from './write-runs.js';

/** Adds the rows in which a slot differs from a glyph. */
export function addGlyphRows(changes: Changes, chip: ChipCopy, slot: number, glyph: Dots): void {
  for (let row = 0; row < CELL_HEIGHT; row++) {
    const place = placeOfRow(slot, row);
    const byte = rowOf(glyph, row);
    if (chip.memory[place] !== byte) changes.set(place, byte);
  }
}

/** What writing those rows costs, addresses included. */
export function glyphRowsCost(chip: ChipCopy, slot: number, glyph: Dots): number {
  let cost = 0;
  let counter = chip.counter;
  for (let row = 0; row < CELL_HEIGHT; row++) {
    const place = placeOfRow(slot, row);
    if (chip.memory[place] === rowOf(glyph, row)) continue;
    cost += place === counter ? 1 : 2;
    counter = place + 1;
  }
  return cost;
}
