import {
  BusClock,
  type Emulator,
  type EmulatorOptions,
  type ModulePlugin,
  type Transport,
  type Writes,
} from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';

export interface PanelOptions extends EmulatorOptions {
  /** Sees each write with its time, as a trace writer does. */
  readonly recorder?: Pick<Emulator, 'write'>;
  /** Told after each list of writes, and with an empty hand when the backlight changes. */
  readonly onChange?: (writes?: Writes) => void;
}

/** A transport that ends in an emulator. Writes arrive at once, stamped with the times that a fast bus would give. */
export class EmulatedPanel implements Transport {
  readonly emulator: Emulator;
  backlight = true;
  /** Writes so far. */
  writes = 0;
  readonly #clock: BusClock;
  readonly #options: PanelOptions;
  readonly #startMs = performance.now();

  constructor({ module, createEmulator }: ModulePlugin, options: PanelOptions = {}) {
    this.emulator = createEmulator(module, options);
    this.#clock = new BusClock(module);
    this.#options = options;
  }

  /** The glass at this moment, flashing and cursor included. */
  picture(): Bitmap {
    return this.emulator.picture(Math.max(this.#nowNs(), this.#clock.idleNs));
  }

  async open(): Promise<void> {}

  async send(writes: Writes): Promise<void> {
    const { recorder, onChange } = this.#options;
    this.#clock.restUntil(this.#nowNs());
    this.#clock.play(writes, {
      write: (chips, isData, byte, timeNs) => {
        this.emulator.write(chips, isData, byte, timeNs);
        recorder?.write(chips, isData, byte, timeNs);
      },
    });
    this.writes += writes.length;
    onChange?.(writes);
  }

  async setBacklight(on: boolean): Promise<void> {
    if (on === this.backlight) return;
    this.backlight = on;
    this.#options.onChange?.();
  }

  async close(): Promise<void> {}

  #nowNs(): number {
    return Math.round((performance.now() - this.#startMs) * 1e6);
  }
}
