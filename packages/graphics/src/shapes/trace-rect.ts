import type { Rect } from '../rect.js';
import type { Surface } from './stencil.js';

/** Taken from the squared radius, so that a corner of radius 1 loses its dot and small circles are not square. */
const ROUNDING = 0.75;

/** A rectangle with round corners and an outline that grows inwards. A `thickness` of `Infinity` fills it. */
export function traceRect(surface: Surface, rect: Rect, cornerRadius: number, thickness: number): void {
  const side = Math.min(rect.width, rect.height);
  if (!(side > 0 && thickness > 0)) return;
  const radius = side > 2 && cornerRadius > 0 ? Math.min(cornerRadius, side / 2) : 0;
  const inset = (row: number): number => cornerInset(row, rect.height, radius);
  const holeInset = (row: number): number => {
    // A thin outline is just the dots that have a neighbour outside, which leaves no doubled corners.
    if (thickness === 1) return Math.max(inset(row) + 1, inset(row - 1), inset(row + 1));
    return thickness + cornerInset(row - thickness, rect.height - 2 * thickness, radius - thickness);
  };

  const right = rect.x + rect.width - 1;
  const bottom = Math.min(surface.height, rect.y + rect.height);
  for (let y = Math.max(0, rect.y); y < bottom; y++) {
    const outer = inset(y - rect.y);
    const inner = 2 * thickness < side ? holeInset(y - rect.y) : Infinity;
    surface.span(y, rect.x + outer, Math.min(rect.x + inner - 1, right - outer));
    surface.span(y, Math.max(right - inner + 1, rect.x + inner), right - outer);
  }
}

/** The dots that round corners take from each end of a row: all of them, for a row outside the shape. */
function cornerInset(row: number, height: number, radius: number): number {
  if (row < 0 || row >= height) return Infinity;
  const rise = radius - Math.min(row + 0.5, height - row - 0.5);
  if (rise <= 0) return 0;
  const reach = Math.sqrt(Math.max(0, (radius - rise) * (radius + rise) - ROUNDING));
  return Math.max(0, Math.ceil(radius - reach - 0.5));
}
