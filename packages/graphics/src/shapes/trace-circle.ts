import type { Point, Surface } from './stencil.js';
import { traceRect } from './trace-rect.js';

/** A circle `2 * radius + 1` dots across, whose outline grows inwards. A `thickness` of `Infinity` fills it. */
export function traceCircle(surface: Surface, [x, y]: Point, radius: number, thickness: number): void {
  const side = 2 * radius + 1;
  traceRect(surface, { x: x - radius, y: y - radius, width: side, height: side }, side / 2, thickness);
}
