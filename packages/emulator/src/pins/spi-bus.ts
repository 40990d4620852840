import { bitOf, type PinSink } from './signals.js';

/** A chip on an SPI bus. */
export interface SpiTarget {
  /** A byte, at the rising clock edge of its last bit. */
  receive(byte: number, timeNs: number): void;
}

export interface SpiBusOptions {
  /** Default 1000. */
  readonly clockKhz?: number;
  /** The clock rests low in mode 0 and high in mode 3. Default 0. */
  readonly mode?: 0 | 3;
  /** Told every edge on the two wires. */
  readonly wires?: PinSink<'SCK' | 'MOSI'>;
}

/** The host's end of an SPI bus, highest bit first. The select and D/C lines go straight to the chip. */
export class SpiBus {
  /** When the last transfer ended. */
  nowNs = 0;
  readonly #target: SpiTarget;
  readonly #periodNs: number;
  readonly #rest: 0 | 1;
  readonly #wires: SpiBusOptions['wires'];

  constructor(target: SpiTarget, { clockKhz = 1000, mode = 0, wires }: SpiBusOptions = {}) {
    this.#target = target;
    this.#periodNs = 1e6 / clockKhz;
    this.#rest = mode === 3 ? 1 : 0;
    this.#wires = wires;
    wires?.set({ SCK: this.#rest, MOSI: 0 }, 0);
  }

  /** Starts at `timeNs`, or once the bus is free. */
  write(bytes: Iterable<number>, timeNs = 0): void {
    this.nowNs = Math.max(this.nowNs, timeNs);
    for (const byte of bytes) {
      for (let bit = 7; bit >= 0; bit--) {
        this.#wires?.set({ SCK: 0, MOSI: bitOf(byte, bit) }, this.nowNs);
        this.#wires?.set({ SCK: 1 }, this.nowNs + this.#periodNs / 2);
        this.nowNs += this.#periodNs;
      }
      this.#target.receive(byte, this.nowNs - this.#periodNs / 2);
    }
    this.#wires?.set({ SCK: this.#rest }, this.nowNs);
  }
}
