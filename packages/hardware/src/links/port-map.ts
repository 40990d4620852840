import { chipSelect, type Module, speaks } from '@nematic/display';
import { DATA_SIGNALS, SELECT_SIGNALS, type Signal } from '../wiring/pins.js';

const CHIP_MASKS = 16;

/**
 * Says what levels a port needs for each part of a write. A port is a number with a bit for each pin: an expander's
 * outputs, or the lines of a GPIO request. Apart from `backlight`, the levels here leave the backlight's bits 0.
 */
export class PortMap {
  /** Nothing is strobed, selected or in reset. */
  readonly rest: number;
  readonly dataMask: number;
  readonly #masks = new Map<Signal, number>();
  readonly #backlightActiveLow: boolean;
  readonly #is8080: boolean;
  readonly #data: number[];
  readonly #selectMask: number;
  /** By mask of chips. Undefined where the select lines cannot pick just those. */
  readonly #selects: (number | undefined)[];
  readonly #strobes: number[];

  constructor(module: Module, bits: readonly (readonly [Signal, number])[], backlightActiveLow = false) {
    for (const [signal, bit] of bits) this.#masks.set(signal, this.mask(signal) | (1 << bit));
    const join = (signals: readonly Signal[], isHigh: (index: number) => unknown = () => true): number =>
      signals.reduce((levels, signal, index) => (isHigh(index) ? levels | this.mask(signal) : levels), 0);
    const table = chipSelect(module);

    this.#backlightActiveLow = backlightActiveLow;
    this.#is8080 = module.bus.style === '8080';
    this.#data = Array.from({ length: 256 }, (_, byte) => join(DATA_SIGNALS, (bit) => byte & (1 << bit)));
    this.dataMask = join(DATA_SIGNALS);
    this.#selectMask = join([...SELECT_SIGNALS, 'cs']);
    const csIdle = !this.#is8080 && speaks(module, 'spi-sync') ? 0 : this.mask('cs');
    this.#selects = Array.from({ length: CHIP_MASKS }, (_, chips) => {
      if (!table) return chips === 0 ? csIdle : csIdle ^ this.mask('cs');
      const levels = table.levels.get(chips);
      return levels && join(SELECT_SIGNALS, (line) => levels[line]);
    });
    this.#strobes = Array.from({ length: CHIP_MASKS }, (_, chips) =>
      table || this.#is8080 ? join(['e', 'wr']) : join(['e', 'e2'], (chip) => chips & (1 << chip)),
    );
    this.rest = join(['reset', 'wr', 'rd']) | (this.#selects[0] ?? 0);
  }

  /** The bits of a signal. 0 if it is not wired. */
  mask(signal: Signal): number {
    return this.#masks.get(signal) ?? 0;
  }

  backlight(on: boolean): number {
    return on === this.#backlightActiveLow ? 0 : this.mask('backlight');
  }

  /** The chips of a write in groups that can be selected at once: all together, or else one by one. */
  groups(chips: number): number[] {
    return this.#selects[chips] === undefined ? [1, 2, 4, 8].filter((chip) => chips & chip) : [chips];
  }

  /** The levels that pick the chips and the register, with the strobe at rest. */
  address(chips: number, isData: boolean): number {
    // A0 of an 8080 bus is high for a command, which is the opposite of RS and D/C.
    const register = isData === this.#is8080 ? 0 : this.mask('rs') | this.mask('dc');
    return (this.rest & ~this.#selectMask) | (this.#selects[chips] ?? 0) | register;
  }

  data(byte: number): number {
    return this.#data[byte];
  }

  /** The bits to flip for the length of a strobe. */
  strobe(chips: number): number {
    return this.#strobes[chips];
  }

  /** These levels with no chip selected, where the select lines have such a state. */
  deselect(levels: number): number {
    return this.#selects[0] === undefined ? levels : (levels & ~this.#selectMask) | this.#selects[0];
  }
}
