import type { DeviceEvent } from '@nematic/display';
import { keyEvents } from './key-events.js';

export const DEBOUNCE_MS = 10;

/** One contact. It counts as changed once it has stayed so for the debounce time. It starts released. */
export class Debouncer {
  readonly #key: string;
  readonly #debounceMs: number;
  #down = false;
  #dueMs: number | undefined;

  /** `key` is a button's name or a character. */
  constructor(key: string, debounceMs: number = DEBOUNCE_MS) {
    this.#key = key;
    this.#debounceMs = debounceMs;
  }

  /** When to call `settle` if no more edges come. Undefined while no change is pending. */
  get dueMs(): number | undefined {
    return this.#dueMs;
  }

  /** An edge, with the time at which it happened. Edges that are read late still count by their own times. */
  edge(closed: boolean, timeMs: number): DeviceEvent[] {
    return [...this.settle(timeMs), ...this.sample(closed, timeMs)];
  }

  /** A poll. Nothing is known of the time between polls, so a change must be seen again after the debounce time. */
  sample(closed: boolean, timeMs: number): DeviceEvent[] {
    this.#dueMs = closed === this.#down ? undefined : (this.#dueMs ?? timeMs + this.#debounceMs);
    return this.settle(timeMs);
  }

  settle(timeMs: number): DeviceEvent[] {
    if (this.#dueMs === undefined || timeMs < this.#dueMs) return [];
    this.#dueMs = undefined;
    this.#down = !this.#down;
    return keyEvents(this.#key, this.#down);
  }
}
