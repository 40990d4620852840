import { type Axis, across, type Outline, type OutlinePoint } from './outline.js';

/** A stretch of outline that runs square to an axis: the side of a stroke, or the extreme of a curve. */
export interface Edge {
  readonly at: number;
  readonly from: number;
  readonly to: number;
  /** 1 if the ink lies at greater coordinates, -1 if at lesser. */
  readonly ink: number;
}

/** Two edges with ink between them. */
export interface Stem {
  readonly low: Edge;
  readonly high: Edge;
  /** How far the two run side by side. */
  readonly length: number;
}

/** A line that strays by less than one part in this many counts as square. */
const SLOPE = 12;

export function findEdges(outline: Outline, axis: Axis): Edge[] {
  const along = across(axis);
  // TrueType keeps the ink to the right of a contour, CFF to the left.
  const inkSide = (area(outline) < 0 ? 1 : -1) * (axis === 'x' ? 1 : -1);
  return outline.flatMap((contour) => {
    const points = contour.filter(
      (point, at) => point.x !== contour.at(at - 1)?.x || point.y !== contour.at(at - 1)?.y,
    );
    const point = (at: number): OutlinePoint => points[at % points.length];
    const directions = points.map((a, at) => {
      const run = point(at + 1)[along] - a[along];
      return Math.abs(point(at + 1)[axis] - a[axis]) * SLOPE < Math.abs(run) ? Math.sign(run) : 0;
    });
    return directions.flatMap((direction, first) => {
      if (direction === 0 || direction === directions.at(first - 1)) return [];
      const run = [point(first)];
      for (let at = first; directions[at % points.length] === direction; at++) run.push(point(at + 1));
      const onCurve = run.filter(({ kind }) => kind === 'on');
      const places = (onCurve.length > 0 ? onCurve : run).map((each) => each[axis]);
      const ends = [run[0][along], run[run.length - 1][along]];
      const at = (Math.min(...places) + Math.max(...places)) / 2;
      return [{ at, from: Math.min(...ends), to: Math.max(...ends), ink: direction * inkSide }];
    });
  });
}

/** Pairs each edge with the one that best faces it across the ink. The longest stems come first. */
export function findStems(edges: readonly Edge[], widest: number): Stem[] {
  const candidates: Stem[] = [];
  for (const low of edges.filter(({ ink }) => ink > 0)) {
    for (const high of edges) {
      const length = Math.min(low.to, high.to) - Math.max(low.from, high.from);
      const width = high.at - low.at;
      if (high.ink < 0 && width > 0 && width <= widest && length > 0) candidates.push({ low, high, length });
    }
  }
  // A short overlap is poor evidence of a stroke, so it counts like extra width.
  const cost = (stem: Stem): number => widthOf(stem) + widest ** 2 / 64 / stem.length;
  const paired = new Set<Edge>();
  const stems: Stem[] = [];
  for (const stem of candidates.sort((a, b) => cost(a) - cost(b))) {
    const { low, high } = stem;
    // One side of a stroke may face several pieces of the other, as in an E.
    const known = stems.some(
      (other) => (other.low === low || other.high === high) && widthOf(other) * 1.2 < widthOf(stem),
    );
    if (known || (paired.has(low) && paired.has(high))) continue;
    paired.add(low).add(high);
    stems.push(stem);
  }
  return stems.sort((a, b) => b.length - a.length);
}

export function widthOf({ low, high }: Stem): number {
  return high.at - low.at;
}

function area(outline: Outline): number {
  let sum = 0;
  for (const contour of outline) {
    for (const [at, a] of contour.entries()) {
      const b = contour[(at + 1) % contour.length];
      sum += a.x * b.y - b.x * a.y;
    }
  }
  return sum / 2;
}
