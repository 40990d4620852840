import type { CellHint, Module } from '@nematic/display';
import type { Fit } from './fit-glyphs.js';
import { type Layout, SLOTS } from './layout.js';

const MAX_WARNINGS = 8;
const MAX_NAMED = 6;

/** Says what a screen with too many glyphs lost: once as it appears, never twice the same, and only so many times. */
export class LossWarnings {
  readonly #module: Module;
  readonly #layout: Layout;
  readonly #warn: ((message: string) => void) | undefined;
  readonly #given = new Set<string>();
  readonly #overflowing: boolean[] = [];

  constructor(module: Module, layout: Layout, warn: ((message: string) => void) | undefined) {
    this.#module = module;
    this.#layout = layout;
    this.#warn = warn;
  }

  fits(chip: number): void {
    this.#overflowing[chip] = false;
  }

  overflows(chip: number, needed: number, fit: Fit, hints: readonly (CellHint | undefined)[]): void {
    if (!this.#warn || this.#overflowing[chip] || this.#given.size >= MAX_WARNINGS) return;
    this.#overflowing[chip] = true;
    const { name, chips } = this.#module;
    const losses = [];
    if (fit.uninverted.length > 0) losses.push('inverse text is shown plain');
    if (fit.replaced.length > 0) losses.push(`stand-ins are shown for ${this.#list(chip, fit.replaced, hints)}`);
    const part = chips > 1 ? `The ${chip === 0 ? 'top' : 'bottom'} half of ${name}` : name;
    const message =
      `${part} has room for ${SLOTS} custom glyphs and the screen needs ${needed}, so ${losses.join(' and ')}. ` +
      'Show fewer at once, or set "rom" to the one that your module has.';
    if (this.#given.has(message)) return;
    this.#given.add(message);
    this.#warn(message);
  }

  #list(chip: number, cells: readonly number[], hints: readonly (CellHint | undefined)[]): string {
    const { columns, cellsPerChip } = this.#layout;
    const names = new Set<string>();
    for (const cell of cells) {
      const hint = hints[cell];
      const row = Math.floor((chip * cellsPerChip + cell) / columns);
      const readable = hint?.plain && !/\p{C}/u.test(hint.text);
      names.add(readable ? `"${hint.text.slice(0, 16)}"` : `the cell at row ${row} column ${cell % columns}`);
    }
    const more = names.size > MAX_NAMED ? ` and ${names.size - MAX_NAMED} more` : '';
    return [...names].slice(0, MAX_NAMED).join(', ') + more;
  }
}
