import type { PinEmulator } from './pin-emulator.js';
import { bitOf, DATA_SIGNALS, type Levels, type PinSink, type Signal } from './signals.js';

/** The port bit that each of the module's lines is wired to. An MCP23017's A0 to B7 are 0 to 15. */
export type PortWiring = Readonly<Partial<Record<Signal, number>>>;

/** The pins of an I2C expander, with a module and keys on them. */
export class ExpanderPort {
  /** The mask of the pins that keys hold to ground. */
  grounded = 0;
  /** The levels of the pins that are outputs, such as the backlight's. */
  levels = 0;
  readonly #wiring: readonly [Signal, number][];
  readonly #module: PinSink & Partial<PinEmulator>;

  constructor(wiring: PortWiring, module: PinSink & Partial<PinEmulator>) {
    this.#wiring = Object.entries(wiring) as [Signal, number][];
    this.#module = module;
  }

  /** Drives the pins in the mask `outputs`, all at one instant. The others float where they were. */
  protected drive(levels: number, outputs: number, timeNs: number): void {
    this.levels = levels & outputs;
    const driven: Levels = {};
    for (const [signal, bit] of this.#wiring) if (bitOf(outputs, bit)) driven[signal] = bitOf(levels, bit);
    this.#module.set(driven, timeNs);
  }

  /** What the pins read. A floating one that is not in `pulledUp` reads low, so that a missing pull-up shows. */
  protected sense(pulledUp: number): number {
    let levels = pulledUp;
    const { data } = this.#module;
    for (const [signal, bit] of this.#wiring) {
      const dataBit = (DATA_SIGNALS as readonly Signal[]).indexOf(signal);
      if (data !== undefined && dataBit >= 0) levels = (levels & ~(1 << bit)) | (bitOf(data, dataBit) << bit);
    }
    return levels & ~this.grounded;
  }
}
