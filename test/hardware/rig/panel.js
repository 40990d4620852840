import { createEmulator } from '@nematic/emulator';
import {
  createI2cPort,
  createPinEmulator,
  createSpiPort,
  createSt7920Port,
  Mcp230xx,
  Pcf8574,
} from '../../../packages/emulator/src/pins/index.js';
/** An emulated module on the far end of the wires. */
export class Panel {
  emulator;
  violations = [];
  connector;
  expander;
  i2c;
  spi;
  #signals = new Map();
  #lines;
  constructor(module, { bus, pins }, timing = true) {
    const options = { timing, onViolation: ({ kind, message }) => this.violations.push(`${kind}: ${message}`) };
    this.emulator = createEmulator(module, options);
    if (bus === 'spi') {
      this.spi = (module.controller === 'st7920' ? createSt7920Port : createSpiPort)(module, this.emulator, options);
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
  drive(line, level, timeNs) {
    const signal = this.#signals.get(line);
    if (signal) this.#lines?.set({ [signal]: level }, timeNs);
  }
  /** The level that the module drives on a GPIO line, if any. */
  levelOf(line) {
    const [, bit] = /^D(\d)$/.exec(this.#signals.get(line) ?? '') ?? [];
    const data = this.connector?.data;
    return bit === undefined || data === undefined ? undefined : (data >> Number(bit)) & 1;
  }
}
