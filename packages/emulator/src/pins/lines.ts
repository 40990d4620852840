import { DATA_SIGNALS, type Level, SELECT_SIGNALS, type Signal } from './signals.js';

/** Lines that say what a strobe means, and for whom. */
export const ADDRESS_SIGNALS: readonly Signal[] = ['RS', 'RW', ...SELECT_SIGNALS];

/** The level of every line, and when it last changed. */
export class Lines {
  /** Until it is driven, a line is as it would be left or tied: R/W and /CS low, and data pulled up. */
  readonly levels: Record<Signal, Level> = {
    ...{ RS: 0, RW: 0, E: 0, E2: 0, CS1: 0, CS2: 0, CS3: 0, RD: 1, WR: 1, CS: 0, RST: 1 },
    ...{ D0: 1, D1: 1, D2: 1, D3: 1, D4: 1, D5: 1, D6: 1, D7: 1 },
  };
  readonly #changedNs = new Map<Signal, number>();

  get byte(): number {
    return DATA_SIGNALS.reduce((byte, signal, bit) => byte | (this.levels[signal] << bit), 0);
  }

  change(signal: Signal, level: Level, timeNs: number): void {
    this.levels[signal] = level;
    this.#changedNs.set(signal, timeNs);
  }

  changedNs(signal: Signal): number {
    return this.#changedNs.get(signal) ?? -Infinity;
  }

  /** The one of these lines that changed last. */
  newest(signals: readonly Signal[]): Signal {
    return signals.reduce((newest, signal) => (this.changedNs(signal) > this.changedNs(newest) ? signal : newest));
  }
}
