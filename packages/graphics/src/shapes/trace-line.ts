import { fillPolygon } from './fill-polygon.js';
import type { Point, Surface } from './stencil.js';

/** A line with both ends included. It has the same dots whichever end comes first. */
export function traceLine(surface: Surface, from: Point, to: Point, thickness: number): void {
  if (thickness === 1) traceThin(surface, from, to);
  else if (thickness > 1) {
    // An even thickness has no middle dot. Centred between two, the line's steps fall evenly instead of at its ends.
    const shift = thickness % 2 === 0 ? 0.5 : 0;
    const centred = ([x, y]: Point): Point => (isSteep(from, to) ? [x - shift, y] : [x, y - shift]);
    traceThick(surface, centred(from), centred(to), thickness);
  }
}

function isSteep([x1, y1]: Point, [x2, y2]: Point): boolean {
  return Math.abs(y2 - y1) > Math.abs(x2 - x1);
}

function traceThin(surface: Surface, from: Point, to: Point): void {
  const steep = isSteep(from, to);
  const [along, across] = steep ? [1, 0] : [0, 1];
  // Counting from the end nearer the picture keeps the line true when the other is very far away.
  const [near, far] = Math.abs(from[along]) <= Math.abs(to[along]) ? [from, to] : [to, from];
  const run = far[along] - near[along] || 1;
  const rise = far[across] - near[across];
  const last = Math.min((steep ? surface.height : surface.width) - 1, Math.max(from[along], to[along]));
  for (let at = Math.max(0, Math.min(from[along], to[along])); at <= last; at++) {
    const other = near[across] + Math.round(((at - near[along]) * rise) / run);
    if (steep) surface.span(at, other, other);
    else surface.span(other, at, at);
  }
}

function traceThick(surface: Surface, [x1, y1]: Point, [x2, y2]: Point, thickness: number): void {
  const length = Math.hypot(x2 - x1, y2 - y1);
  // Half a dot along the line, to take in its end dots, and half the thickness across it.
  const [alongX, alongY] = length > 0 ? [(x2 - x1) / length / 2, (y2 - y1) / length / 2] : [0.5, 0];
  const [acrossX, acrossY] = [-alongY * thickness, alongX * thickness];
  fillPolygon(surface, [
    [x1 - alongX + acrossX, y1 - alongY + acrossY],
    [x2 + alongX + acrossX, y2 + alongY + acrossY],
    [x2 + alongX - acrossX, y2 + alongY - acrossY],
    [x1 - alongX - acrossX, y1 - alongY - acrossY],
  ]);
}
