import { fillPolygon } from './fill-polygon.js';
import type { Point, Surface } from './stencil.js';
import { tracePolyline } from './trace-polyline.js';

/** A closed outline. A filled polygon includes it, and so covers the same dots and more. */
export function tracePolygon(surface: Surface, points: readonly Point[], thickness: number, fill: boolean): void {
  if (fill) fillPolygon(surface, points);
  // Going on to the second point again gives the first one its joint.
  tracePolyline(surface, points.concat(points.slice(0, 2)), thickness);
}
