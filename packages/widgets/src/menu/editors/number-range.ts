export interface NumberRange {
  /** Infinite where there is no limit. */
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** Digits past these are the noise of binary fractions, as in 0.1 + 0.2. */
const SIGNIFICANT = 15;
const MAX_DECIMALS = 20;
/** A value between two steps shows up to this many more decimals than the step has. */
const EXTRA_DECIMALS = 2;
/** A value this near to a step, as a share of one, is on it. */
const NEAR = 1e-6;

function decimalsOf(value: number): number {
  if (!Number.isFinite(value)) return 0;
  const [digits, exponent] = value.toExponential(SIGNIFICANT - 1).split('e');
  const fraction = digits.slice(digits.indexOf('.') + 1).replace(/0+$/, '');
  return Math.max(0, Math.min(MAX_DECIMALS, fraction.length - Number(exponent)));
}

/** The decimals that the range's steps need. */
export function decimalsIn({ min, step }: NumberRange): number {
  return Math.max(decimalsOf(step), decimalsOf(min));
}

export function formatNumber(value: number, range: NumberRange): string {
  const least = decimalsIn(range);
  const rounded = Number(value.toFixed(least + EXTRA_DECIMALS));
  // Adding 0 turns -0 into 0.
  return (rounded + 0).toFixed(Math.max(least, decimalsOf(rounded)));
}

/** How many steps a value lies from the origin: a whole number if it is on a step. */
function positionOf(value: number, range: NumberRange): number {
  const position = (value - originOf(range)) / range.step;
  return Math.abs(position - Math.round(position)) < NEAR ? Math.round(position) : position;
}

function originOf({ min }: NumberRange): number {
  return Number.isFinite(min) ? min : 0;
}

/** Each value is worked out from its position, never by adding steps up, so no error gathers. */
function valueAt(position: number, range: NumberRange): number {
  const value = Number((originOf(range) + position * range.step).toFixed(decimalsIn(range))) + 0;
  return Math.max(range.min, Math.min(range.max, value));
}

/** The nearest value that stepping can reach. `max` always is one. */
export function nearestStep(value: number, range: NumberRange): number {
  return value === range.max ? value : valueAt(Math.round(positionOf(value, range)), range);
}

/** Moves by whole steps. From between two steps, or from outside the range, the first step only gets back in line. */
export function stepNumber(value: number, steps: number, range: NumberRange, wrap = false): number {
  const { min, max } = range;
  if (!Number.isFinite(value)) return nearestStep(0, range);
  if (steps > 0 ? value >= max : value <= min) {
    return wrap && Number.isFinite(max - min) ? (steps > 0 ? min : max) : value;
  }
  if (value > max || value < min) return value > max ? max : min;
  const position = positionOf(value, range);
  return valueAt((steps > 0 ? Math.floor(position) : Math.ceil(position)) + steps, range);
}
