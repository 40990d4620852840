import { type Emulator, type Module, speaks } from '@nematic/display';
import { createEmulator } from '@nematic/emulator';
import {
  createI2cPort,
  createPinEmulator,
  createSpiPort,
  createSt7920Port,
  type I2cTarget,
  Mcp230xx,
  Pcf8574,
  type PinEmulator,
  type PinSink,
  type SpiPort,
} from '../../../packages/emulator/src/pins/index.js';

/** What is soldered to what, in the emulator's names. It is stated apart from the wiring, which could be wrong. */
export interface Solder {
  readonly bus: 'gpio' | 'pcf8574' | 'mcp23008' | 'mcp23017' | 'i2c' | 'spi';
  /** The GPIO line of each signal, or its port bit on an expander. */
  readonly pins: Readonly<Record<string, number>>;
  readonly address?: number;
}

/** An emulated module on the far end of the wires. */
export class Panel {
  readonly emulator: Emulator;
  readonly violations: string[] = [];
  readonly connector: PinEmulator | undefined;
  readonly expander: Pcf8574 | Mcp230xx | undefined;
  readonly i2c: I2cTarget | undefined;
  readonly spi: SpiPort | undefined;
  readonly #signals = new Map<number, string>();
  readonly #lines: PinSink<string> | undefined;

  constructor(module: Module, { bus, pins }: Solder, timing = true, emulate = createEmulator) {
    const options = { timing, onViolation: ({ kind, message }) => this.violations.push(`${kind}: ${message}`) };
    this.emulator = emulate(module, options);
    if (bus === 'spi') {
      this.spi = (speaks(module, 'spi-sync') ? createSt7920Port : createSpiPort)(module, this.emulator, options);
      this.#lines = this.spi;
    } else if (bus === 'i2c') {
      const port = createI2cPort(module, this.emulator, options);
      [this.i2c, this.#lines] = [port, port];
    } else {
      this.connector = createPinEmulator(module, this.emulator, options);
      if (bus === 'gpio') this.#lines = this.connector;
      else
        this.expander = bus === 'pcf8574' ? new Pcf8574(pins, this.connector) : new Mcp230xx(bus, pins, this.connector);
      this.i2c = this.expander;
    }
    for (const [signal, line] of Object.entries(pins)) this.#signals.set(line, signal);
  }

  /** The host drives a GPIO line. */
  drive(line: number, level: 0 | 1, timeNs: number): void {
    const signal = this.#signals.get(line);
    if (signal) this.#lines?.set({ [signal]: level }, timeNs);
  }

  /** The level that the module drives on a GPIO line, if any. */
  levelOf(line: number): number | undefined {
    const [, bit] = /^D(\d)$/.exec(this.#signals.get(line) ?? '') ?? [];
    const data = this.connector?.data;
    return bit === undefined || data === undefined ? undefined : (data >> Number(bit)) & 1;
  }
}
