import type { Point, Surface } from './stencil.js';

/** The dots whose centres lie inside a polygon, by the non-zero rule. Its top and left edges count as inside. */
export function fillPolygon(surface: Surface, points: readonly Point[]): void {
  const rows = new Map<number, { x: number; winding: number }[]>();
  for (const [at, from] of points.entries()) {
    const to = points[(at + 1) % points.length];
    const winding = to[1] > from[1] ? 1 : -1;
    const [[x1, y1], [x2, y2]] = winding > 0 ? [from, to] : [to, from];
    for (let y = Math.max(0, Math.ceil(y1)); y < Math.min(surface.height, y2); y++) {
      const crossings = rows.get(y) ?? [];
      crossings.push({ x: x1 + ((y - y1) * (x2 - x1)) / (y2 - y1), winding });
      rows.set(y, crossings);
    }
  }
  for (const [y, crossings] of rows) {
    crossings.sort((a, b) => a.x - b.x);
    let depth = 0;
    for (const [at, { x, winding }] of crossings.entries()) {
      if (depth !== 0) surface.span(y, Math.ceil(crossings[at - 1].x), Math.ceil(x) - 1);
      depth += winding;
    }
  }
}
