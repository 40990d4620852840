import { bitOf, type Level, type PinSink } from './signals.js';

/** A chip on an I2C bus. */
export interface I2cTarget {
  /** A transfer to this chip's address begins. */
  start(): void;
  /** A byte, at the rising clock edge of its acknowledge bit. */
  receive(byte: number, timeNs: number): void;
  /** The next byte of a read. Absent on a chip that cannot be read. */
  transmit?(timeNs: number): number;
}

export interface I2cBusOptions {
  /** Default 100. */
  readonly clockKhz?: number;
  /** Told every edge on the two wires. */
  readonly wires?: PinSink<'SCL' | 'SDA'>;
}

/** The host's end of an I2C bus. It gives each byte the time that the clock needs for it, and no more. */
export class I2cBus {
  /** When the last transfer ended. */
  nowNs = 0;
  readonly #targets: Readonly<Record<number, I2cTarget>>;
  readonly #periodNs: number;
  readonly #wires: I2cBusOptions['wires'];

  /** `targets` has the chips by their 7-bit addresses. */
  constructor(targets: Readonly<Record<number, I2cTarget>>, { clockKhz = 100, wires }: I2cBusOptions = {}) {
    this.#targets = targets;
    this.#periodNs = 1e6 / clockKhz;
    this.#wires = wires;
    wires?.set({ SCL: 1, SDA: 1 }, 0);
  }

  /** Starts at `timeNs`, or once the bus is free. False if no chip answers at the address. */
  write(address: number, bytes: Iterable<number>, timeNs = 0): boolean {
    const target: I2cTarget | undefined = this.#targets[address];
    this.#start(address << 1, target, timeNs);
    if (target) for (const byte of bytes) target.receive(byte, this.#byte(byte, true));
    this.#stop();
    return target !== undefined;
  }

  /** Undefined if no chip answers at the address. */
  read(address: number, count: number, timeNs = 0): Uint8Array | undefined {
    const target = this.#targets[address]?.transmit ? this.#targets[address] : undefined;
    this.#start((address << 1) | 1, target, timeNs);
    const next = (_: unknown, at: number): number => {
      const byte = target?.transmit?.(this.nowNs) ?? 0xff;
      this.#byte(byte, at + 1 < count);
      return byte;
    };
    const bytes = target && Uint8Array.from({ length: count }, next);
    this.#stop();
    return bytes;
  }

  #start(header: number, target: I2cTarget | undefined, timeNs: number): void {
    this.nowNs = Math.max(this.nowNs, timeNs) + this.#periodNs / 2;
    this.#wires?.set({ SDA: 0 }, this.nowNs - this.#periodNs / 4);
    this.#byte(header, target !== undefined);
    target?.start();
  }

  #stop(): void {
    this.#bit(0);
    this.#wires?.set({ SDA: 1 }, this.nowNs);
  }

  #byte(byte: number, acknowledged: boolean): number {
    for (let bit = 7; bit >= 0; bit--) this.#bit(bitOf(byte, bit));
    this.#bit(acknowledged ? 0 : 1);
    return this.nowNs - this.#periodNs / 2;
  }

  #bit(level: Level): void {
    this.#wires?.set({ SCL: 0 }, this.nowNs);
    this.#wires?.set({ SDA: level }, this.nowNs + this.#periodNs / 4);
    this.#wires?.set({ SCL: 1 }, this.nowNs + this.#periodNs / 2);
    this.nowNs += this.#periodNs;
  }
}
