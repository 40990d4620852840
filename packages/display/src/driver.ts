import type { Frame } from './frame.js';
import type { Writes } from './writes.js';

/** A driver's `heal` covers the whole controller in at most this many calls. */
export const HEAL_STEPS = 16;

/** Turns frames into writes. It keeps a copy of the controller's state, is synchronous, and does no I/O. */
export interface Driver {
  /** The writes that take the panel from the last frame to this one. The first call also sets the controller up. */
  update(frame: Frame): Writes;
  /** Forgets the controller's state, so that the next `update` sets it up from any state and writes everything. */
  reset(): void;
  /**
   * Rewrites the next slice of registers and RAM without changing what a healthy panel shows. After any corruption,
   * a power cycle included, twice `HEAL_STEPS` calls restore the picture. Empty before the first `update`.
   */
  heal(): Writes;
  /** True while the controller itself alternates between the last frame's `picture` and `dark`. */
  readonly flashing?: boolean;
}

export interface DriverOptions {
  /** Told, in one line, when a frame cannot be shown exactly. */
  readonly onWarning?: (message: string) => void;
}
