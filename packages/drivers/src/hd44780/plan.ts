import { type Assignment, assignSlots } from './assign-slots.js';
import type { ChipCopy } from './chip-copy.js';
import type { GlyphHistory } from './glyph-history.js';
import { addGlyphRows } from './glyph-rows.js';
import { NOWHERE } from './layout.js';
import { isGlyph, type Look, romCode } from './look.js';
import type { Changes } from './write-runs.js';

/** What one chip should show. It has at most eight different glyphs. */
export interface Goal {
  readonly wanted: readonly Look[];
  /** The cell of the hardware cursor, or `NOWHERE`. */
  readonly cursor: number;
}

/** One way to reach a goal: the chip as it then is, with the steps that took it there. */
export interface Plan {
  readonly chip: ChipCopy;
  readonly slots: readonly Assignment[];
}

/** The bytes that must change for a goal. Methods differ in how they get them there. */
export interface Delta {
  readonly slots: readonly Assignment[];
  /** Glyph rows that go before the cells, so that a cell never shows a slot that is not loaded yet. */
  readonly earlyRows: Changes;
  readonly cells: Changes;
  /** Glyph rows that must wait until the cells that want something else have left their slot. */
  readonly lateRows: Changes;
  /** Where the address counter must end, or `NOWHERE`. */
  readonly end: number;
}

/** What must change if the display is also shifted left by `by`. */
export function findDelta(chip: ChipCopy, { wanted, cursor }: Goal, by: number, history: GlyphHistory): Delta {
  const slots = assignSlots(chip, wanted, by, history);
  const earlyRows: Changes = new Map();
  const lateRows: Changes = new Map();
  for (const { glyph, slot } of slots) {
    if (chip.glyph(slot) === glyph) continue;
    const inUse = wanted.some((look, cell) => look !== glyph && chip.codeAt(cell) === slot);
    addGlyphRows(inUse ? lateRows : earlyRows, chip, slot, glyph);
  }
  const cells: Changes = new Map();
  for (let cell = 0; cell < wanted.length; cell++) {
    const look = wanted[cell];
    const code = isGlyph(look) ? (slots.find(({ glyph }) => glyph === look) as Assignment).slot : romCode(look);
    const place = chip.layout.placeOf(cell, chip.shift + by);
    if (chip.memory[place] !== code) cells.set(place, code);
  }
  const end = cursor === NOWHERE ? NOWHERE : chip.layout.placeOf(cursor, chip.shift + by);
  return { slots, earlyRows, cells, lateRows, end };
}

/** The places that the glass shows. */
export function visiblePlaces(chip: ChipCopy): Set<number> {
  const places = new Set<number>();
  for (let cell = 0; cell < chip.layout.cellsPerChip; cell++) places.add(chip.layout.placeOf(cell, chip.shift));
  return places;
}
