import { Writes } from '@nematic/display';
import type { ChipState } from './chip-state.js';
import * as Chip from './commands.js';
import { type Layout, TILE_LINES } from './layout.js';
import { Pointer, type Run } from './runs.js';

const CHIP = 1;
const CELL_DOTS = 8;
/** The clock stops within two frames of SLEEP IN, and a SYSTEM SET before then might not wake it. */
const FALL_ASLEEP_US = 50_000;

/** Spells out commands as writes. */
export class CommandWriter {
  readonly writes = new Writes();
  readonly pointer: Pointer;
  readonly #layout: Layout;

  constructor(layout: Layout, down: boolean) {
    this.#layout = layout;
    this.pointer = new Pointer(layout.stride, down);
  }

  send(command: number, ...parameters: number[]): void {
    this.writes.command(CHIP, command, this.#layout.waitUs);
    for (const byte of parameters) this.writes.data(CHIP, byte, this.#layout.waitUs);
  }

  /** Sets every register from any state, since a command ends whatever list was open. Leaves the display off. */
  setUp(state: ChipState): void {
    this.#systemSet(this.#layout.wakeUs);
    this.#setRegisters(state);
  }

  /**
   * Sets every register of a chip that may be showing a picture. SYSTEM SET turns the display off, so DISP ON follows
   * it at once, and the wait for the oscillator comes after that. A chip that was asleep may miss the rest of the
   * first list, and is awake for the second.
   */
  refresh(state: ChipState): void {
    const { waitUs, wakeUs } = this.#layout;
    for (const thenUs of [Math.max(waitUs, wakeUs), waitUs]) {
      this.#systemSet(0);
      this.writes.command(CHIP, Chip.DISP_ON, waitUs);
      this.writes.data(CHIP, state.attributes, thenUs);
    }
    this.#setRegisters(state);
  }

  /** From any state. */
  sleep(): void {
    this.#systemSet(this.#layout.wakeUs);
    this.writes.command(CHIP, Chip.SLEEP_IN, FALL_ASLEEP_US);
  }

  /** Blocks 1 and 2 cover the panel. The list may end early, and the rest keeps its values. */
  scroll({ frontStart, graphicsStart }: ChipState, upTo: 'SAD1' | 'SAD2' | 'SL2'): void {
    const lastLine = this.#layout.lines - 1;
    const list = [frontStart & 0xff, frontStart >> 8];
    if (upTo !== 'SAD1') list.push(lastLine, graphicsStart & 0xff, graphicsStart >> 8);
    if (upTo === 'SL2') list.push(lastLine);
    this.send(Chip.SCROLL, ...list);
  }

  overlay({ mix }: ChipState): void {
    this.send(Chip.OVLAY, mix | (this.#layout.usesText ? 0 : Chip.DM_GRAPHICS));
  }

  turn(down: boolean): void {
    this.send(down ? Chip.CSRDIR_DOWN : Chip.CSRDIR_RIGHT);
    this.pointer.down = down;
  }

  store(run: Run, ram: Uint8Array): void {
    const { writes, pointer } = this;
    const { waitUs, stride } = this.#layout;
    writes.command(CHIP, Chip.CSRW, waitUs);
    writes.data(CHIP, run.start & 0xff, waitUs);
    if (!pointer.isNear(run.start)) writes.data(CHIP, run.start >> 8, waitUs);
    if (run.down !== pointer.down) this.turn(run.down);
    writes.command(CHIP, Chip.MWRITE, waitUs);
    pointer.pass(run);
    for (let at = run.start; at < pointer.address; at += run.down ? stride : 1) writes.data(CHIP, ram[at], waitUs);
  }

  /** A write may show the cursor even when it is off, so the pointer must not rest in layer 1. */
  park(state: ChipState): void {
    const { usesText, cells, size } = this.#layout;
    const offset = this.pointer.address - state.frontStart;
    if (state.frontAttribute === Chip.OFF || offset < 0 || offset >= (usesText ? cells : size)) return;
    this.send(Chip.CSRW, state.graphicsStart & 0xff, state.graphicsStart >> 8);
    this.pointer.address = state.graphicsStart;
  }

  #setRegisters(state: ChipState): void {
    this.scroll(state, 'SL2');
    this.overlay(state);
    this.send(Chip.GRAYSCALE, 0);
    this.send(Chip.HDOT_SCR, 0);
    this.send(Chip.CGRAM_ADR, 0, 0);
    this.send(Chip.CSRFORM, 0, Chip.BLOCK_CURSOR);
    this.turn(false);
  }

  #systemSet(wakeUs: number): void {
    const { usesText, stride, lines, tcr, waitUs } = this.#layout;
    const mode = Chip.P1_FIXED | Chip.IV_NO_MARGIN | (usesText ? Chip.M0_CGRAM_ONLY | Chip.M2_TALL_GLYPHS : 0);
    // The manuals differ on which of the first two writes starts the oscillator.
    this.writes.command(CHIP, Chip.SYSTEM_SET, Math.max(waitUs, wakeUs));
    this.writes.data(CHIP, mode, Math.max(waitUs, wakeUs));
    const cell = [Chip.TWO_FRAME_DRIVE | (CELL_DOTS - 1), TILE_LINES - 1];
    for (const byte of [...cell, stride - 1, tcr, lines - 1, stride, 0]) this.writes.data(CHIP, byte, waitUs);
  }
}
