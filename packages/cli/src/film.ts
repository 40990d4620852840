import { NematicError } from '@nematic/graphics';
import type { EmulatedPanel } from '@nematic/runtime/host';
import type { GlassFrame } from '@nematic/studio';

export const MAX_GIF_FRAMES = 2000;
/** A key takes no time on the stepped clock, so the picture before it is held for the viewer. */
const LINGER_MS = 700;
const FLASH_POLL_MS = 100;

/** Collects what a panel shows over time. Its methods, but for `linger`, must run on the panel's clock. */
export class Film {
  readonly #frames: (GlassFrame & { atMs: number })[] = [];
  #lingeredMs = 0;

  /** Keeps looking at a controller that flashes by itself. */
  roll(panel: EmulatedPanel): void {
    setInterval(() => panel.emulator.animated && this.expose(panel), FLASH_POLL_MS);
  }

  expose(panel: EmulatedPanel): void {
    if (this.#frames.length > MAX_GIF_FRAMES) return;
    const frame = { picture: panel.picture(), lit: panel.backlight, atMs: this.#now(), durationMs: 0 };
    if (this.#frames.at(-1)?.atMs === frame.atMs) this.#frames.pop();
    const last = this.#frames.at(-1);
    if (!last?.picture.equals(frame.picture) || last.lit !== frame.lit) this.#frames.push(frame);
  }

  linger(): void {
    this.#lingeredMs += LINGER_MS;
  }

  finish(): GlassFrame[] {
    if (this.#frames.length > MAX_GIF_FRAMES) {
      throw new NematicError(
        `The run has over ${MAX_GIF_FRAMES} pictures, which is too many for a GIF. Shorten its waits.`,
      );
    }
    const endMs = this.#now() + 2 * LINGER_MS;
    return this.#frames.map((frame, at, all) => ({ ...frame, durationMs: (all[at + 1]?.atMs ?? endMs) - frame.atMs }));
  }

  #now(): number {
    return performance.now() + this.#lingeredMs;
  }
}
