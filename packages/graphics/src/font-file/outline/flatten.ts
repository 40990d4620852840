import type { OutlinePoint, Vector } from './outline.js';

/** Straight pieces for a curve one dot long. Their error goes with length over count squared. */
const PIECES = 8;

/** A contour, measured in dots, as a polygon. */
export function flatten(contour: readonly OutlinePoint[]): Vector[] {
  const points = contour.flatMap((point, at): OutlinePoint[] => {
    const next = contour[(at + 1) % contour.length];
    // TrueType leaves out the point on the curve that lies midway between two control points.
    const implied = point.kind === 'quadratic' && next.kind === 'quadratic';
    return implied ? [point, { ...between(point, next, 0.5), kind: 'on' }] : [point];
  });
  const first = points.findIndex(({ kind }) => kind === 'on');
  if (first < 0) return [];
  const polygon: Vector[] = [];
  let curve: Vector[] = [points[first]];
  for (let step = 1; step <= points.length; step++) {
    const point = points[(first + step) % points.length];
    curve.push(point);
    if (point.kind !== 'on') continue;
    const length = Math.hypot(point.x - curve[0].x, point.y - curve[0].y);
    const pieces = curve.length > 2 ? Math.ceil(PIECES * Math.sqrt(length + 1)) : 1;
    for (let piece = 1; piece < pieces; piece++) polygon.push(pointOn(curve, piece / pieces));
    polygon.push(point);
    curve = [point];
  }
  return polygon;
}

/** De Casteljau's construction. */
function pointOn(curve: readonly Vector[], t: number): Vector {
  if (curve.length === 1) return curve[0];
  const shorter = curve.slice(1).map((point, at) => between(curve[at], point, t));
  return pointOn(shorter, t);
}

function between(a: Vector, b: Vector, t: number): Vector {
  return { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
}
