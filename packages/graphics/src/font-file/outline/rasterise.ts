import { Bitmap } from '../../bitmap.js';
import type { Glyph } from '../../font.js';
import { flatten } from './flatten.js';
import { type Axis, extent, type Outline } from './outline.js';
import { type Span, scanSpans } from './scan-spans.js';

/** What to do where a stroke passes between two dot centres: the choices of TrueType's SCANTYPE. */
export interface DropoutControl {
  /** Turn on the nearer of the two dots, rather than the left or lower one. */
  readonly smart: boolean;
  /** Do so at the very tip of a stroke too. */
  readonly stubs: boolean;
}

/** A centre this near to the outline is on it. */
const TOUCH = 1 / 8192;

/** Turns on the dots whose centres lie in an outline, and one more wherever a thin stroke would otherwise break. */
export function rasterise(outline: Outline, dropout: DropoutControl): Omit<Glyph, 'advance'> {
  const centred = outline.map((contour) => contour.map(({ x, y, kind }) => ({ x: x - 0.5, y: y - 0.5, kind })));
  const polygons = centred.map(flatten).filter((polygon) => polygon.length > 2);
  if (polygons.length === 0) return { bitmap: new Bitmap(0, 0), left: 0, top: 0 };
  const box = { x: dotsCovered(...extent(centred, 'x')), y: dotsCovered(...extent(centred, 'y')) };
  const bitmap = new Bitmap(box.x.last - box.x.first + 1, box.y.last - box.y.first + 1);

  for (const axis of ['x', 'y'] satisfies Axis[]) {
    const place = (line: number, at: number): [number, number] =>
      axis === 'x' ? [at - box.x.first, box.y.last - line] : [line - box.x.first, box.y.last - at];
    const thin: Span[] = [];
    for (const span of scanSpans(polygons, axis)) {
      const [first, last] = [Math.ceil(span.from - TOUCH), Math.floor(span.to + TOUCH)];
      if (first > last) thin.push(span);
      for (let at = first; at <= last; at++) bitmap.set(...place(span.line, at));
    }
    for (const span of thin) {
      if (!dropout.stubs && isStub(span)) continue;
      const before = Math.floor(span.from);
      if (bitmap.get(...place(span.line, before)) || bitmap.get(...place(span.line, before + 1))) continue;
      const chosen = dropout.smart ? Math.round((span.from + span.to) / 2 - TOUCH) : before;
      bitmap.set(...place(span.line, Math.max(box[axis].first, Math.min(box[axis].last, chosen))));
    }
  }
  return { bitmap, left: box.x.first, top: box.y.last + 1 };
}

/** The tip of a stroke, unless it fills a good part of the dot. */
function isStub({ from, to, tip }: Span): boolean {
  return tip !== undefined && !(tip >= 0.5 && to - from >= 0.5);
}

/** The centres from `least` to `most`, or the nearest one if there are none. */
function dotsCovered(least: number, most: number): { first: number; last: number } {
  const [first, last] = [Math.ceil(least), Math.floor(most)];
  const nearest = Math.round((least + most) / 2);
  return first <= last ? { first: first || 0, last } : { first: nearest || 0, last: nearest };
}
