import {
  BusClock,
  type Driver,
  type Emulator,
  type Frame,
  HEAL_STEPS,
  type ModulePlugin,
  type Violation,
  type Writes,
} from '@nematic/display';
import { Bitmap, type Rect } from '@nematic/graphics';
import { diffPictures } from './picture-diff.js';

/** The runtime's time between calls of `heal`. */
const HEAL_INTERVAL_NS = 250e6;

/** A driver wired to its emulator at the tightest timing, with what the panel should be showing. */
export class Bench {
  readonly driver: Driver;
  readonly emulator: Emulator;
  readonly clock: BusClock;
  readonly #buffer: Bitmap;
  #violation: Violation | undefined;
  #last: Frame | undefined;

  constructor(plugin: ModulePlugin, seed: number) {
    const { module } = plugin;
    this.driver = plugin.createDriver(module);
    this.emulator = plugin.createEmulator(module, {
      seed,
      onViolation: (violation) => {
        this.#violation ??= violation;
      },
    });
    this.clock = new BusClock(module);
    this.#buffer = new Bitmap(module.width, module.height);
  }

  /** The driver's writes for a frame. As in an app, it gets a buffer that is then used for something else. */
  plan(frame: Frame, withDamage = false): Writes {
    const damage = withDamage && this.#last ? { damage: changedArea(this.#last.picture, frame.picture) } : {};
    this.#buffer.data.set(frame.picture.data);
    const writes = this.driver.update({ ...frame, ...damage, picture: this.#buffer });
    this.#buffer.fill(this.#buffer.bounds, 'invert');
    this.#last = frame;
    return writes;
  }

  send(writes: Writes): void {
    this.clock.play(writes, this.emulator);
  }

  heal(calls: number = 2 * HEAL_STEPS): void {
    for (let call = 0; call < calls; call++) {
      this.clock.restUntil(this.clock.idleNs + HEAL_INTERVAL_NS);
      this.send(this.driver.heal());
    }
  }

  /** A controller in a wrong state takes right writes wrongly, so what it reported until now is no fault. */
  forgive(): void {
    this.#violation = undefined;
  }

  /** What is wrong with the panel, or nothing. */
  fault(): string {
    if (this.#violation) return `The emulator reports "${this.#violation.kind}": ${this.#violation.message}`;
    if (!this.#last) return '';
    const { picture, sleep } = this.#last;
    return diffPictures(sleep ? new Bitmap(picture.width, picture.height) : picture, this.emulator.picture());
  }
}

/** The least area that holds every changed dot, which is the hardest hint that a driver can get. */
function changedArea(before: Bitmap, after: Bitmap): Rect {
  let [left, top, right, bottom] = [after.width, after.height, 0, 0];
  for (let at = 0; at < after.data.length; at++) {
    const bits = before.data[at] ^ after.data[at];
    if (bits === 0) continue;
    const x = (at % after.stride) * 8;
    const y = Math.floor(at / after.stride);
    left = Math.min(left, x + Math.clz32(bits << 24));
    right = Math.max(right, x + Math.clz32((bits & -bits) << 24) + 1);
    top = Math.min(top, y);
    bottom = y + 1;
  }
  return right === 0
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}
