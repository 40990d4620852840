/** The values that a slider stops at: `min` and each `step` from it, and `max`. */
export interface Stops {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** Lets a value that is a rounding error off a stop count as on it. */
const SLACK = 1e-9;

function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

function stopAt(index: number, { min, max, step }: Stops): number {
  const exact = Number((min + index * step).toFixed(Math.min(100, Math.max(decimalsOf(min), decimalsOf(step)))));
  // Adding 0 turns -0 into 0.
  return Math.min(max, Math.max(min, exact)) + 0;
}

/** The stop that is `count` further on. From between two stops, the first step goes to the nearer in that direction. */
export function stepFrom(value: number, count: number, stops: Stops): number {
  const index = (Math.min(stops.max, Math.max(stops.min, value)) - stops.min) / stops.step || 0;
  return stopAt((count > 0 ? Math.floor(index + SLACK) : Math.ceil(index - SLACK)) + count, stops);
}

/** The stop nearest to a share of the range. */
export function nearestStop(share: number, stops: Stops): number {
  return share >= 1 ? stops.max : stopAt(Math.round((share * (stops.max - stops.min)) / stops.step), stops);
}
