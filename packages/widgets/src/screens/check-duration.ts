import { NematicError } from '@nematic/graphics';

/** Timers fire at once when they are set for longer than this. */
export const LONGEST_TIMER_MS: number = 2 ** 31 - 1;

export function checkDuration(name: string, ms: unknown): void {
  if (typeof ms === 'number' && ms > 0) return;
  const shown = typeof ms === 'string' ? JSON.stringify(ms) : String(ms);
  throw new NematicError(`${name} cannot be ${shown}. Use a number of milliseconds above 0.`);
}
