import type { Module } from './module.js';
import type { Writes } from './writes.js';

/** Gives each write the earliest time that the bus cycle and its own chips' busy times allow. */
export class BusClock {
  readonly #cycleNs: number;
  readonly #readyNs: number[];
  #lastNs: number;

  /** `cycleNs` is the time that one write takes on this transport. The default is the module's shortest. */
  constructor(module: Module, cycleNs: number = module.bus.timing.cycleNs) {
    this.#cycleNs = cycleNs;
    this.#lastNs = module.bus.powerUpUs * 1000;
    this.#readyNs = new Array<number>(module.chips).fill(this.#lastNs);
  }

  /** When every chip is idle again, in nanoseconds since power-on. */
  get idleNs(): number {
    return Math.max(this.#lastNs, ...this.#readyNs);
  }

  /** Lets the bus rest until `timeNs`. */
  restUntil(timeNs: number): void {
    this.#lastNs = Math.max(this.#lastNs, timeNs);
  }

  /** Books one write, and returns the time of its latching edge. */
  latch(chips: number, busyUs: number): number {
    const ready = this.#readyNs;
    let timeNs = this.#lastNs + this.#cycleNs;
    for (let chip = 0; chip < ready.length; chip++) {
      if (chips & (1 << chip)) timeNs = Math.max(timeNs, ready[chip]);
    }
    for (let chip = 0; chip < ready.length; chip++) if (chips & (1 << chip)) ready[chip] = timeNs + busyUs * 1000;
    this.#lastNs = timeNs;
    return timeNs;
  }

  /** Books a whole list, and tells `sink` each write with its time. An emulator is such a sink. */
  play(writes: Writes, sink?: { write(chips: number, isData: boolean, byte: number, timeNs: number): void }): void {
    for (let at = 0; at < writes.length; at++) {
      const timeNs = this.latch(writes.chips(at), writes.busyUs(at));
      sink?.write(writes.chips(at), writes.isData(at), writes.byte(at), timeNs);
    }
  }
}
