import type { DeviceEvent } from '@nematic/display';

export interface QuadratureOptions {
  /** How often A or B changes from one click to the next. Default 4. */
  readonly transitions?: 2 | 4;
  /** Exchanges clockwise and anticlockwise. Default false: clockwise is when A changes first. */
  readonly reverse?: boolean;
}

/** Takes the levels of A and B after each change. The first call says where the knob rests. */
export type Quadrature = (a: boolean | number, b: boolean | number) => DeviceEvent | undefined;

/** The place of these levels in the clockwise cycle AB = 00, 10, 11, 01. */
function phaseOf(a: boolean | number, b: boolean | number): number {
  return b ? (a ? 2 : 3) : a ? 1 : 0;
}

/**
 * Gives a step only when the knob arrives at a detent by way of every transition before it. Bounce cancels itself, so
 * an encoder's lines need no debouncing.
 */
export function createQuadrature({ transitions = 4, reverse = false }: QuadratureOptions = {}): Quadrature {
  let rest: number | undefined;
  let last = 0;
  let travel = 0;
  return (a, b) => {
    const phase = phaseOf(a, b);
    const move = rest === undefined ? 0 : (phase - last) & 3;
    rest ??= phase;
    last = phase;
    // Both lines at once (a move of 2) is noise or a missed edge, and has no direction.
    if (move === 1) travel++;
    if (move === 3) travel--;
    if ((phase - rest) % transitions !== 0) return undefined;
    const covered = travel;
    travel = 0;
    if (Math.abs(covered) < transitions) return undefined;
    return { type: 'turn', direction: covered > 0 !== reverse ? 'cw' : 'ccw' };
  };
}
