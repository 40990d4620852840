import type { Point, Surface } from './stencil.js';
import { traceLine } from './trace-line.js';
import { traceRect } from './trace-rect.js';

/** Lines from point to point, with round joints. An undefined point leaves a gap, as a missing sample should. */
export function tracePolyline(surface: Surface, points: readonly (Point | undefined)[], thickness: number): void {
  for (const [at, point] of points.entries()) {
    if (!point) continue;
    const [before, after] = [points[at - 1], points[at + 1]];
    if (after) traceLine(surface, point, after, thickness);
    const isJoint = before && after && thickness > 1;
    if (isJoint || !(before || after)) {
      const reach = Math.floor(thickness / 2);
      const nib = { x: point[0] - reach, y: point[1] - reach, width: thickness, height: thickness };
      traceRect(surface, nib, thickness / 2, Infinity);
    }
  }
}
