import { type Axis, across, type Vector } from './outline.js';

/** A stretch of a scan line that lies inside the outline. Dot centres are at whole numbers. */
export interface Span {
  readonly line: number;
  readonly from: number;
  readonly to: number;
  /** How far past this line the stroke ends, if its two sides meet before the next one. */
  readonly tip: number | undefined;
}

/** A part of a contour that only rises or only falls. */
interface Side {
  readonly points: Vector[];
  readonly direction: number;
  next?: Side;
}

interface Crossing {
  readonly at: number;
  readonly side: Side;
}

/** Cuts polygons with the lines that run along `axis` through the dot centres. */
export function scanSpans(polygons: readonly (readonly Vector[])[], axis: Axis): Span[] {
  const up = across(axis);
  const lines = new Map<number, Crossing[]>();
  for (const side of polygons.flatMap((polygon) => sidesOf(polygon, up))) {
    const points = side.direction > 0 ? side.points : side.points.toReversed();
    let line = Math.ceil(points[0][up]);
    for (let end = 1; end < points.length; end++) {
      const [a, b] = [points[end - 1], points[end]];
      for (; line <= b[up] && a[up] < b[up]; line++) {
        const crossings = lines.get(line) ?? [];
        crossings.push({ at: a[axis] + ((b[axis] - a[axis]) * (line - a[up])) / (b[up] - a[up]), side });
        lines.set(line, crossings);
      }
    }
  }
  return [...lines].flatMap(([line, crossings]) => spansOf(line, crossings, up));
}

function sidesOf(polygon: readonly Vector[], up: Axis): Side[] {
  const sides: Side[] = [];
  for (const [at, point] of polygon.entries()) {
    const next = polygon[(at + 1) % polygon.length];
    const direction = Math.sign(next[up] - point[up]);
    if (direction === 0) continue;
    if (sides.at(-1)?.direction !== direction) sides.push({ points: [], direction });
    sides.at(-1)?.points.push(point, next);
  }
  const last = sides[sides.length - 1];
  if (sides.length > 1 && last.direction === sides[0].direction) {
    sides[0] = { points: last.points.concat(sides[0].points), direction: last.direction };
    sides.pop();
  }
  for (const [at, side] of sides.entries()) side.next = sides[(at + 1) % sides.length];
  return sides;
}

/** Pairing the nth rising side with the nth falling one covers just what the non-zero winding rule does. */
function spansOf(line: number, crossings: Crossing[], up: Axis): Span[] {
  crossings.sort((a, b) => a.at - b.at);
  const rising = crossings.filter(({ side }) => side.direction > 0);
  const falling = crossings.filter(({ side }) => side.direction < 0);
  const tipOf = (side: Side, other: Side): number | undefined => {
    const distance = Math.abs(side.points[side.points.length - 1][up] - line);
    return side.next === other && distance < 1 ? distance : undefined;
  };
  return rising.map((a, at) => {
    const b = falling[at];
    const tip = tipOf(a.side, b.side) ?? tipOf(b.side, a.side);
    return { line, from: Math.min(a.at, b.at), to: Math.max(a.at, b.at), tip };
  });
}
