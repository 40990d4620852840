import { type Emulator, type Module, Writes } from '@nematic/display';
import { createEmulator } from '@nematic/emulator';
import {
  createPinEmulator,
  type Levels,
  type PinEmulator,
  type Signal,
} from '../../../packages/emulator/src/pins/index.js';

export const [A0, A1, A2, A3, A4, A5] = [14, 15, 16, 17, 18, 19];
export type Wires = Partial<Record<Signal, number>>;

// The standard pins, restated from docs/serial-bridge.md.
const HIGH_HALF = { D4: 6, D5: 7, D6: 8, D7: 9, RS: 10 };
const BYTE = { D0: 2, D1: 3, D2: 4, D3: 5, ...HIGH_HALF, RST: A0 };
const STANDARD: Record<string, Wires> = {
  hd44780: { ...HIGH_HALF, E: 11, E2: 12 },
  ks0108: { ...BYTE, E: 11, CS1: 12, CS2: 13, CS3: A5 },
  s1d13700: { ...BYTE, WR: 11, CS: 12 },
  st7920: { ...BYTE, E: 11 },
};

/** A module on the pins of a board. */
export class Panel {
  readonly emulator: Emulator;
  /** Every write that the module took. */
  readonly latched = new Writes();
  readonly faults: string[] = [];
  resets = 0;
  /** The board's outputs that are high. */
  levels = 0;
  readonly #wires: [Signal, number][];
  readonly #pins: PinEmulator;

  constructor(module: Module, wires: Wires = STANDARD[module.controller]) {
    const onViolation = ({ message }: { message: string }): void => void this.faults.push(message);
    // With DB0 to DB3 open they read high, which says nothing of what was sent.
    const wired = wires.D0 === undefined ? 0xf0 : 0xff;
    this.emulator = createEmulator(module, { onViolation });
    this.#wires = Object.entries(wires) as [Signal, number][];
    const write = (chips: number, isData: boolean, byte: number, timeNs?: number): void => {
      this.latched.push(chips, isData, byte & wired, 0);
      this.emulator.write(chips, isData, byte, timeNs);
    };
    const reset = (timeNs?: number): void => {
      this.resets++;
      this.emulator.reset?.(timeNs);
    };
    this.#pins = createPinEmulator(module, { write, reset }, { onViolation });
  }

  drive(levels: number, outputs: number, timeNs: number): void {
    this.levels = levels & outputs;
    const driven: Levels = {};
    for (const [signal, pin] of this.#wires) if ((outputs >> pin) & 1) driven[signal] = (levels >> pin) & 1 ? 1 : 0;
    this.#pins.set(driven, timeNs);
  }
}
