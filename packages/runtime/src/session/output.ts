import type { DeviceEvent, Driver, Frame, Transport, Writes } from '@nematic/display';
import { Blinker } from './blinker.js';
import { Link } from './link.js';

/** With the drivers' 16 steps a cycle, any corruption is gone within two cycles: 8 seconds. */
const HEAL_EVERY_MS = 250;

/** The app, as one panel sees it. */
export interface FrameSource {
  /** The newest frame. Its damage counts from the one that this panel took before. */
  frame(): Frame;
  backlight(): boolean;
  input(event: DeviceEvent): void;
  /** The panel's buttons can no longer report a release. */
  cancelInput(): void;
  /** A line about the link's health. */
  report(message: string): void;
}

/** Keeps one panel showing the newest frame. While the transport is busy, frames are dropped, never queued. */
export class Output {
  readonly #driver: Driver;
  readonly #source: FrameSource;
  readonly #link: Link;
  readonly #blinker = new Blinker(() => this.invalidate());
  #stale = true;
  #healDue = false;
  #backlight: boolean | undefined;
  #pumping: Promise<void> | undefined;
  #healTimer: ReturnType<typeof setInterval> | undefined;

  constructor(driver: Driver, transport: Transport, source: FrameSource) {
    this.#driver = driver;
    this.#source = source;
    this.#link = new Link(transport, {
      input: source.input,
      onDown(error) {
        source.cancelInput();
        source.report(`The panel was lost, and will be tried again: ${error.message}`);
      },
      onRecovered: () => source.report('The panel is back.'),
      onReopened: () => {
        driver.reset();
        this.#backlight = undefined;
        this.invalidate();
      },
    });
  }

  /** Present while writes are on their way. It resolves when the newest frame has gone out. */
  get sending(): Promise<void> | undefined {
    return this.#pumping;
  }

  /** Resolves when the first frame has gone out. */
  async open(): Promise<void> {
    await this.#link.open();
    await this.#pump();
  }

  invalidate(): void {
    this.#stale = true;
    this.#pump();
  }

  /** Whether to keep refreshing the controller's registers and RAM, a little at a time. */
  setHealing(on: boolean): void {
    clearInterval(this.#healTimer);
    const heal = (): void => {
      this.#healDue = true;
      this.#pump();
    };
    this.#healTimer = on ? setInterval(heal, HEAL_EVERY_MS) : undefined;
  }

  /** Takes no more frames, lets the write in progress end, and releases the transport. */
  async close(): Promise<void> {
    this.setHealing(false);
    this.#blinker.run(false);
    await this.#link.close();
  }

  #pump(): Promise<void> {
    this.#pumping ??= this.#drain();
    return this.#pumping;
  }

  async #drain(): Promise<void> {
    // The commit that asked for this may be followed by others, from layout effects, before anything should be seen.
    await undefined;
    try {
      while (this.#link.up && (this.#stale || this.#healDue)) {
        if (this.#stale) await this.#send(this.#nextFrame());
        if (this.#healDue && this.#link.up) await this.#heal();
      }
    } finally {
      this.#pumping = undefined;
    }
  }

  #nextFrame(): Writes {
    this.#stale = false;
    const frame = this.#source.frame();
    const writes = this.#driver.update(this.#blinker.present(frame));
    this.#blinker.run(frame.dark !== undefined && !frame.sleep && !this.#driver.flashing);
    return writes;
  }

  async #heal(): Promise<void> {
    await this.#send(this.#driver.heal());
    // Steps that fell due meanwhile are dropped, or a bus that is slower than the timer would never rest.
    this.#healDue = false;
  }

  async #send(writes: Writes): Promise<void> {
    const backlight = this.#source.backlight();
    const switched = backlight !== this.#backlight;
    if (writes.length === 0 && !switched) return;
    this.#backlight = backlight;
    await this.#link.use(async (transport) => {
      if (writes.length > 0) await transport.send(writes);
      if (switched) await transport.setBacklight?.(backlight);
    });
  }
}
