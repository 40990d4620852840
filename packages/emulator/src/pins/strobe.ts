import type { BusTiming } from '@nematic/display';
import { ADDRESS_SIGNALS, type Lines } from './lines.js';
import { DATA_SIGNALS, type Signal } from './signals.js';

/** Sums of fractional times are off in their last digits, which must not count as a fault. */
const TOLERANCE_NS = 0.01;

/** The sentence for a time that falls short of its limit, or undefined if it does not. */
export function shortfall(what: string, actualNs: number, leastNs: number): string | undefined {
  if (actualNs >= leastNs - TOLERANCE_NS) return undefined;
  return `${what} was ${Math.round(actualNs)} ns; it needs ${leastNs} ns.`;
}

/** Follows the pulses of one strobe line, and measures each against the datasheet. */
export class Strobe {
  readonly name: Signal;
  active = false;
  /** The first limit that the current or last pulse broke. */
  fault: string | undefined;
  readonly #timing: BusTiming;
  readonly #lines: Lines;
  #startNs = -Infinity;
  #endNs = -Infinity;

  constructor(name: Signal, timing: BusTiming, lines: Lines) {
    this.name = name;
    this.#timing = timing;
    this.#lines = lines;
  }

  start(timeNs: number): void {
    const { cycleNs, restNs, addressSetupNs } = this.#timing;
    const address = this.#lines.newest(ADDRESS_SIGNALS);
    this.fault =
      shortfall(`The setup of ${address} for ${this.name}`, timeNs - this.#lines.changedNs(address), addressSetupNs) ??
      shortfall(`The rest of ${this.name}`, timeNs - this.#endNs, restNs) ??
      shortfall(`The cycle of ${this.name}`, timeNs - this.#startNs, cycleNs);
    this.active = true;
    this.#startNs = timeNs;
  }

  end(timeNs: number, isWrite: boolean): void {
    const address = this.#lines.newest(ADDRESS_SIGNALS);
    const data = this.#lines.newest(DATA_SIGNALS);
    const dataSetupNs = isWrite ? timeNs - this.#lines.changedNs(data) : Infinity;
    if (this.#lines.changedNs(address) > this.#startNs) this.fault ??= `${address} changed during ${this.name}.`;
    this.fault ??=
      shortfall(`The pulse of ${this.name}`, timeNs - this.#startNs, this.#timing.strobeNs) ??
      shortfall(`The setup of ${data} for ${this.name}`, dataSetupNs, this.#timing.dataSetupNs);
    this.active = false;
    this.#endNs = timeNs;
  }
}
