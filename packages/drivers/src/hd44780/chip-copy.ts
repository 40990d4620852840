import { CELL_HEIGHT } from '@nematic/display';
import { packRows } from './dots.js';
import {
  CLEAR_DISPLAY,
  DISPLAY_CONTROL,
  ENTRY_MODE_SET,
  INCREMENT,
  RETURN_HOME,
  SHIFT_DISPLAY_LEFT,
  SHIFT_DISPLAY_RIGHT,
  SHIFT_ON_WRITE,
  SPACE,
} from './instructions.js';
import { CGRAM_START, DDRAM_SIZE, type Layout, NOWHERE, PLACES, placeOfRow, SLOTS } from './layout.js';
import { type Look, romLook, UNKNOWN } from './look.js';

/** One byte for a chip: an instruction, or data if `DATA` is added. */
export type Step = number;
export const DATA = 0x100;

export function isSlow(step: Step): boolean {
  return step === CLEAR_DISPLAY || step === RETURN_HOME;
}

/**
 * The driver's copy of one chip. It changes only by the steps that change the chip, and lists them, so a plan is a
 * fork of the copy on which a method has been tried.
 */
export class ChipCopy {
  readonly layout: Layout;
  /** The byte at each place, or `UNKNOWN`. */
  readonly memory: number[];
  /** The steps since this copy was made. */
  readonly steps: Step[] = [];
  counter = NOWHERE;
  shift = 0;
  shiftsOnWrite = false;
  control = DISPLAY_CONTROL;

  constructor(layout: Layout, memory: number[] = new Array<number>(PLACES).fill(UNKNOWN)) {
    this.layout = layout;
    this.memory = memory;
  }

  fork(): ChipCopy {
    const copy = new ChipCopy(this.layout, this.memory.slice());
    copy.counter = this.counter;
    copy.shift = this.shift;
    copy.shiftsOnWrite = this.shiftsOnWrite;
    copy.control = this.control;
    return copy;
  }

  /** The code that a cell shows, or would after `by` more shifts to the left. */
  codeAt(cell: number, by = 0): number {
    return this.memory[this.layout.placeOf(cell, this.shift + by)];
  }

  lookAt(cell: number, by = 0): Look {
    const code = this.codeAt(cell, by);
    return code < SLOTS ? this.glyph(code) : romLook(code);
  }

  /** What a slot holds. Slots are first loaded whole, so one row tells whether it is known. */
  glyph(slot: number): Look {
    const first = placeOfRow(slot, 0);
    return this.memory[first + CELL_HEIGHT - 1] === UNKNOWN ? UNKNOWN : packRows(this.memory, first);
  }

  /** Writes a byte, with its address if the counter is elsewhere. */
  write(place: number, byte: number): void {
    if (this.shiftsOnWrite && place < CGRAM_START) this.setEntryMode(false);
    this.#store(place, byte);
  }

  /** Writes a byte of DDRAM and shifts the display left, in one step once the entry mode is set. */
  writeAndShift(place: number, byte: number): void {
    if (!this.shiftsOnWrite) this.setEntryMode(true);
    this.#store(place, byte);
    this.#turn(1);
  }

  moveTo(place: number): void {
    if (this.counter !== place) this.steps.push(this.layout.addressing(place));
    this.counter = place;
  }

  /** Shifts the display left, or right if `by` is negative. */
  shiftBy(by: number): void {
    for (let done = 0; done < Math.abs(by); done++) this.steps.push(by > 0 ? SHIFT_DISPLAY_LEFT : SHIFT_DISPLAY_RIGHT);
    this.#turn(by);
  }

  /** Clear also sets I/D, though perhaps not on clones. Nothing here depends on it: the counter always goes up. */
  clear(): void {
    this.steps.push(CLEAR_DISPLAY);
    this.memory.fill(SPACE, 0, DDRAM_SIZE);
    this.counter = 0;
    this.shift = 0;
  }

  home(): void {
    this.steps.push(RETURN_HOME);
    this.counter = 0;
    this.shift = 0;
  }

  setEntryMode(shiftsOnWrite: boolean): void {
    this.steps.push(ENTRY_MODE_SET | INCREMENT | (shiftsOnWrite ? SHIFT_ON_WRITE : 0));
    this.shiftsOnWrite = shiftsOnWrite;
  }

  /** Sends a whole Display on/off control instruction. */
  setControl(control: number): void {
    this.steps.push(control);
    this.control = control;
  }

  #store(place: number, byte: number): void {
    this.moveTo(place);
    this.steps.push(DATA | byte);
    this.memory[place] = byte;
    this.counter = this.layout.after(place);
  }

  #turn(by: number): void {
    this.shift = (this.shift + by + this.layout.lineSize) % this.layout.lineSize;
  }
}
