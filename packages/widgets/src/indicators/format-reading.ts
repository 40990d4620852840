/** What stands for a number that is missing. */
export const NO_READING = '--';

/** A number with so many decimals, never as `-0`. */
export function formatReading(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return NO_READING;
  const text = value.toFixed(decimals > 0 ? Math.min(20, decimals) : 0);
  return Number(text) === 0 ? text.replace('-', '') : text;
}
