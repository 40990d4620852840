import type { Point, Surface } from './stencil.js';
import { traceCircle } from './trace-circle.js';

const TURN = 360;
/** Keeps a dot that lies exactly on an end of the arc from being lost to rounding. */
const SLACK = 1e-9;

/** The dots of a circle from `start` clockwise to `end`, in degrees from 12 o'clock. */
export function traceArc(
  surface: Surface,
  centre: Point,
  radius: number,
  [start, end]: readonly [start: number, end: number],
  thickness: number,
): void {
  const sweep = end - start >= TURN ? TURN : withinTurn(end - start);
  if (!(sweep > 0)) return;
  const from = withinTurn(start) - SLACK;
  const inSweep = (dx: number, dy: number): boolean =>
    (dx === 0 && dy === 0) || withinTurn((Math.atan2(dx, -dy) * 180) / Math.PI - from) <= sweep + 2 * SLACK;

  const { width, height } = surface;
  const span = (y: number, left: number, right: number): void => {
    const last = Math.min(width - 1, right);
    for (let x = Math.max(0, left); x <= last; x++) {
      const first = x;
      while (x <= last && inSweep(x - centre[0], y - centre[1])) x++;
      surface.span(y, first, x - 1);
    }
  };
  traceCircle({ width, height, span }, centre, radius, thickness);
}

function withinTurn(degrees: number): number {
  return ((degrees % TURN) + TURN) % TURN;
}
