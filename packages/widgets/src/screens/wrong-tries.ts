import { BoundedCache } from '@nematic/graphics';
import { usePerDisplay } from './use-per-display.js';

export interface WrongTries {
  count: number;
  /** When the next try is allowed, by `performance.now()`: setting the clock does not shorten the wait. */
  untilMs: number;
}

const MAX_PINS = 256;
const LONGEST_WAIT_MS = 15 * 60_000;
const createRecords = (): BoundedCache<string, WrongTries> => new BoundedCache(MAX_PINS);

/**
 * The wrong tries at one PIN. They belong to the display, so leaving a lock does not clear them, and to the PIN, so
 * opening a lesser lock does not either.
 */
export function useWrongTries(pin: string): WrongTries {
  return usePerDisplay(createRecords).obtain(pin, () => ({ count: 0, untilMs: 0 }));
}

export function noteWrongTry(record: WrongTries, tries: number, delayMs: number): void {
  record.count++;
  if (record.count < tries) return;
  const waitMs = Math.min(delayMs * 2 ** (record.count - tries), Math.max(delayMs, LONGEST_WAIT_MS));
  record.untilMs = performance.now() + waitMs;
}
