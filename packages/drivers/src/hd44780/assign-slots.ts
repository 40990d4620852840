import type { ChipCopy } from './chip-copy.js';
import type { Dots } from './dots.js';
import type { GlyphHistory } from './glyph-history.js';
import { glyphRowsCost } from './glyph-rows.js';
import { SLOTS } from './layout.js';
import { distinctGlyphs, isGlyph, type Look } from './look.js';

export interface Assignment {
  readonly glyph: Dots;
  readonly slot: number;
  /** The writes that it takes beyond those that a glyph already in a slot of its own would. */
  readonly loss: number;
}

/**
 * Gives each wanted glyph a slot, for the display as it is after `by` more shifts. A slot that a cell goes on showing
 * keeps its glyph. The rest are shared out at the least cost of glyph rows and cells together, which is what redefines
 * a glyph in place when that beats rewriting its cells.
 */
export function assignSlots(chip: ChipCopy, wanted: readonly Look[], by: number, history: GlyphHistory): Assignment[] {
  const glyphs = distinctGlyphs(wanted);
  if (glyphs.length === 0) return [];
  const held = Array.from({ length: SLOTS }, (_, slot) => chip.glyph(slot));
  const kept: Assignment[] = [];
  const homeless: Dots[] = [];
  for (const glyph of glyphs) {
    const cell = wanted.findIndex((look, at) => look === glyph && held[chip.codeAt(at, by)] === glyph);
    if (cell < 0) homeless.push(glyph);
    else kept.push({ glyph, slot: chip.codeAt(cell, by), loss: 0 });
  }
  if (homeless.length === 0) return kept;

  const free = [...held.keys()].filter((slot) => !kept.some((assignment) => assignment.slot === slot));
  const worths = free.map((slot) => (isGlyph(held[slot]) ? history.worth(held[slot]) : 0));
  const cells = homeless.map((glyph) => [...wanted.keys()].filter((cell) => wanted[cell] === glyph));
  const writes = homeless.map((glyph, at) =>
    free.map((slot) => {
      const rewritten = cells[at].filter((cell) => chip.codeAt(cell, by) !== slot);
      return glyphRowsCost(chip, slot, glyph) + cellsCost(rewritten);
    }),
  );
  const choices = cheapestMatching(
    homeless.map((glyph, at) => free.map((slot, to) => writes[at][to] + (held[slot] === glyph ? 0 : worths[to]))),
  );
  const placed = homeless.map((glyph, at) => ({
    glyph,
    slot: free[choices[at]],
    loss: writes[at][choices[at]] - cellsCost(cells[at]),
  }));
  return [...kept, ...placed];
}

/** A byte for each cell and an address for each run of them. */
function cellsCost(cells: readonly number[]): number {
  return cells.reduce((cost, cell, at) => cost + (at > 0 && cells[at - 1] === cell - 1 ? 1 : 2), 0);
}

/** A different column for each row, with the least sum. It tries every set of columns, of which there are at most 256. */
function cheapestMatching(costs: readonly (readonly number[])[]): number[] {
  const columns = costs[0].length;
  const least: number[] = new Array<number>(1 << columns).fill(-1);
  const best: number[] = new Array<number>(1 << columns).fill(0);
  const solve = (row: number, taken: number): number => {
    if (row === costs.length) return 0;
    if (least[taken] >= 0) return least[taken];
    let sum = Infinity;
    for (let column = 0; column < columns; column++) {
      if (taken & (1 << column)) continue;
      const cost = costs[row][column] + solve(row + 1, taken | (1 << column));
      if (cost < sum) {
        sum = cost;
        best[taken] = column;
      }
    }
    least[taken] = sum;
    return sum;
  };
  solve(0, 0);
  let taken = 0;
  return costs.map(() => {
    const column = best[taken];
    taken |= 1 << column;
    return column;
  });
}
