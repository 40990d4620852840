import type { Module } from '@nematic/display';
import type { Claims } from '../linux/claims.js';
import { GpioLines, LINE_FLAG } from '../linux/gpio-lines.js';
import type { GpioBus, I2cBus, SpiBus } from '../wiring/bus-wiring.js';
import { pinEntries, type Signal } from '../wiring/pins.js';
import { wakePanel } from './link.js';
import { PortMap } from './port-map.js';

/** The GPIO lines of a bus as one port. Opening it resets the panel. A bus without such lines claims no chip. */
export class GpioPort {
  readonly map: PortMap;
  readonly #lines: GpioLines | undefined;
  #levels: number;
  #backlight: number;
  #inputs = 0;

  constructor(claims: Claims, module: Module, bus: GpioBus | I2cBus | SpiBus) {
    // Strobes come first, so that one left active by a killed process ends before the other lines move.
    const isStrobe = ([signal]: [Signal, number]): number => Number(['e', 'e2', 'wr', 'rd'].includes(signal));
    const pins = pinEntries<Signal>(bus.pins).sort((one, other) => isStrobe(other) - isStrobe(one));
    const bits = pins.map(([signal], index) => [signal, index] as const);
    this.map = new PortMap(module, bits, bus.backlightActiveLow);
    this.#levels = this.map.rest;
    this.#backlight = this.map.backlight(true);
    if (pins.length > 0) {
      const lines = pins.map(([, line]) => line);
      this.#lines = new GpioLines(claims, bus.chip, lines, { flags: LINE_FLAG.output, levels: this.#outputs });
    }
    wakePanel(claims.kernel, module, this.map, (levels) => this.set(levels));
  }

  get levels(): number {
    return this.#levels;
  }

  set(levels: number): void {
    const changed = (levels ^ this.#levels) & ~this.#inputs;
    if (changed !== 0) this.#lines?.set(levels, changed);
    this.#levels = levels;
  }

  get(): number {
    return this.#lines?.get() ?? 0;
  }

  setBacklight(on: boolean): void {
    const mask = this.map.mask('backlight');
    this.#backlight = this.map.backlight(on);
    if (mask !== 0) this.#lines?.set(this.#backlight, mask);
  }

  /** Lets go of the data lines, so that the panel can drive them, or takes them back. */
  turnData(direction: 'input' | 'output'): void {
    const except = { mask: this.map.dataMask, flags: LINE_FLAG[direction] };
    this.#inputs = direction === 'input' ? except.mask : 0;
    this.#lines?.configure({ flags: LINE_FLAG.output, levels: this.#outputs, except });
  }

  get #outputs(): number {
    return this.#levels | this.#backlight;
  }
}
