/** TrueType measures in 64ths of a dot. */
export const DOT = 64;

/** A round state: distances go to `phase` plus a multiple of `period`, after `threshold` is added. */
export interface RoundState {
  readonly period: number;
  readonly phase: number;
  readonly threshold: number;
}

export const TO_GRID: RoundState = { period: DOT, phase: 0, threshold: DOT / 2 };
export const TO_HALF_GRID: RoundState = { period: DOT, phase: DOT / 2, threshold: DOT / 2 };
export const TO_DOUBLE_GRID: RoundState = { period: DOT / 2, phase: 0, threshold: DOT / 4 };
export const DOWN_TO_GRID: RoundState = { period: DOT, phase: 0, threshold: 0 };
export const UP_TO_GRID: RoundState = { period: DOT, phase: 0, threshold: DOT - 1 };
export const ROUND_OFF: RoundState = { period: 1, phase: 0, threshold: 0 };

/** Unpacks the argument of SROUND or S45ROUND: two bits of period, two of phase and four of threshold. */
export function superRound(selector: number, grid: number): RoundState {
  const period = grid * [0.5, 1, 2, 1][(selector >> 6) & 3];
  const eighths = selector & 15;
  return {
    period: Math.floor(period),
    phase: Math.floor((period * ((selector >> 4) & 3)) / 4),
    threshold: Math.floor(eighths === 0 ? period - 1 : ((eighths - 4) * period) / 8),
  };
}

/** Rounding never changes the sign of a distance. */
export function roundDistance(distance: number, { period, phase, threshold }: RoundState): number {
  const rounded = Math.floor((Math.abs(distance) + threshold - phase) / period) * period + phase;
  return (distance < 0 ? -1 : 1) * (rounded < 0 ? phase : rounded);
}

export function roundHalfAway(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}

/** The nearest whole dot to a position. */
export function toGrid(position: number): number {
  return Math.round(position / DOT) * DOT;
}
