import { CELL_HEIGHT, flagSetting, type Module, NematicError } from '@nematic/display';
import { SECOND_LINE, SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS } from './instructions.js';

export const SLOTS = 8;
export const DDRAM_SIZE = 80;
/** A place is a byte of either memory: DDRAM in the order of the address counter, then CGRAM from here. */
export const CGRAM_START = DDRAM_SIZE;
export const PLACES = CGRAM_START + SLOTS * CELL_HEIGHT;
export const NOWHERE = -1;

/** Where one chip's cells lie in its memory. They count row by row, and the second chip's follow the first's. */
export class Layout {
  readonly columns: number;
  readonly rows: number;
  readonly cellsPerChip: number;
  readonly twoLines: boolean;
  /** How many cells in turn have neighbouring addresses: a row, or half of a split one. */
  readonly span: number;
  /** The length of the ring that a display shift turns. */
  readonly lineSize: number;
  readonly #lineStarts: number[] = [];
  readonly #positions: number[] = [];

  constructor(module: Module) {
    if (!module.cells) {
      throw new NematicError(`${module.name} has no cells. Give an HD44780 module its columns and rows.`);
    }
    this.columns = module.cells.columns;
    this.rows = module.cells.rows;
    this.cellsPerChip = (this.columns * this.rows) / module.chips;
    const split = 'split' in module.settings && flagSetting(module, 'split');
    this.span = split ? this.columns / 2 : this.columns;
    this.twoLines = this.cellsPerChip > this.span;
    this.lineSize = this.twoLines ? DDRAM_SIZE / 2 : DDRAM_SIZE;
    // Spans take the two lines in turn, so the third row of a 20x4 carries on from the first.
    for (let span = 0; span * this.span < this.cellsPerChip; span++) {
      for (let column = 0; column < this.span; column++) {
        this.#lineStarts.push(span % 2 === 0 ? 0 : this.lineSize);
        this.#positions.push((span >> 1) * this.span + column);
      }
    }
  }

  /** The place that a cell shows once the display has been shifted left by `shift`, which may be a little below 0. */
  placeOf(cell: number, shift: number): number {
    return this.#lineStarts[cell] + ((this.#positions[cell] + shift + this.lineSize) % this.lineSize);
  }

  /** Where the address counter goes from a place. Of its wraps, only those of two-line DDRAM are in the datasheet. */
  after(place: number): number {
    if (place === DDRAM_SIZE - 1) return this.twoLines ? 0 : NOWHERE;
    return place === PLACES - 1 ? NOWHERE : place + 1;
  }

  /** The instruction that points the address counter at a place. */
  addressing(place: number): number {
    if (place >= CGRAM_START) return SET_CGRAM_ADDRESS | (place - CGRAM_START);
    return SET_DDRAM_ADDRESS | (place < this.lineSize ? place : SECOND_LINE + place - this.lineSize);
  }
}

/** The place of a glyph's row. */
export function placeOfRow(slot: number, row: number): number {
  return CGRAM_START + slot * CELL_HEIGHT + row;
}
