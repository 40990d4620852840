import type { Bitmap, Ink } from '../bitmap.js';
import { builtInFont, type FontName } from '../built-in/built-in-font.js';
import type { Font } from '../font.js';
import { type Point, Stencil } from './stencil.js';
import { traceArc } from './trace-arc.js';
import { traceCircle } from './trace-circle.js';
import { tracePolygon } from './trace-polygon.js';
import { tracePolyline } from './trace-polyline.js';
import { traceRect } from './trace-rect.js';
import { traceText } from './trace-text.js';

export type { Point };

export interface InkOptions {
  /** What happens to each dot. Default: `'on'`. */
  readonly ink?: Ink;
}

export interface StrokeOptions extends InkOptions {
  /** In dots. Rectangles, circles and arcs thicken inwards, lines to both sides. Default: 1. */
  readonly thickness?: number;
}

export interface ShapeOptions extends StrokeOptions {
  /** Whether the inside is inked too. A filled arc is a pie slice. Default: false. */
  readonly fill?: boolean;
}

export interface RectOptions extends ShapeOptions {
  /** The radius of the corners, in dots. Default: 0. */
  readonly radius?: number;
}

export interface LabelOptions extends InkOptions {
  /** Default: the font in force where the canvas stands. */
  readonly font?: Font | FontName;
  /** Which part of each line lies at `x`. Default: `'left'`. */
  readonly align?: 'left' | 'center' | 'right';
}

/**
 * Draws on a canvas, with (0, 0) at the top left. Numbers are rounded to whole dots, what lies outside is cut off, and
 * a shape with a NaN or infinite coordinate is left out. One call inks each dot once, so `'invert'` is exact.
 */
export interface Painter {
  readonly width: number;
  readonly height: number;
  dot(x: number, y: number, options?: InkOptions): void;
  /** Both ends are included. */
  line(x1: number, y1: number, x2: number, y2: number, options?: StrokeOptions): void;
  /** A negative width or height reaches left or up. */
  rect(x: number, y: number, width: number, height: number, options?: RectOptions): void;
  /** The circle is `2 * radius + 1` dots across. */
  circle(x: number, y: number, radius: number, options?: ShapeOptions): void;
  /** Part of that circle, clockwise from `start` to `end`, in degrees from 12 o'clock. */
  arc(x: number, y: number, radius: number, start: number, end: number, options?: ShapeOptions): void;
  polygon(points: readonly Point[], options?: ShapeOptions): void;
  /** A point with a NaN leaves a gap in the line. */
  polyline(points: readonly Point[], options?: StrokeOptions): void;
  /** `y` is the top of the first line. Only a newline starts another. */
  text(text: string, x: number, y: number, options?: LabelOptions): void;
  /** Inks the dots that are on in `source`, with its top left corner at (x, y). */
  bitmap(source: Bitmap, x: number, y: number, options?: InkOptions): void;
}

/** A painter that draws on `target`, and writes in `font` unless told otherwise. */
export function createPainter(target: Bitmap, font: Font): Painter {
  const stencil = new Stencil(target);
  /** Traces a shape from its anchor, if that is a real place, and inks it. */
  const paint = (x: number, y: number, options: InkOptions | undefined, trace: (anchor: Point) => void): void => {
    const anchor = snap([x, y]);
    if (anchor) trace(anchor);
    stencil.stamp(options?.ink);
  };
  const polyline: Painter['polyline'] = (points, options) => {
    tracePolyline(stencil, points.map(snap), strokeOf(options));
    stencil.stamp(options?.ink);
  };

  return {
    width: target.width,
    height: target.height,
    dot: (x, y, options) => paint(x, y, options, ([column, row]) => stencil.span(row, column, column)),
    line(x1, y1, x2, y2, options) {
      const [from, to] = [snap([x1, y1]), snap([x2, y2])];
      if (from && to) polyline([from, to], options);
    },
    rect: (x, y, width, height, options) =>
      paint(x, y, options, ([x1, y1]) => {
        // Rounding the edges, not the size, lets rectangles at fractional places meet without gap or overlap.
        const [x2, y2] = snap([x + width, y + height]) ?? [x1, y1];
        const rect = { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
        traceRect(stencil, rect, Math.round(options?.radius ?? 0), depthOf(options));
      }),
    circle: (x, y, radius, options) =>
      paint(x, y, options, (centre) => traceCircle(stencil, centre, Math.round(radius), depthOf(options))),
    arc: (x, y, radius, start, end, options) =>
      paint(x, y, options, (centre) => traceArc(stencil, centre, Math.round(radius), [start, end], depthOf(options))),
    polygon(points, options) {
      const corners = points.map(snap);
      if (!corners.every((corner) => corner !== undefined)) return;
      tracePolygon(stencil, corners, strokeOf(options), options?.fill ?? false);
      stencil.stamp(options?.ink);
    },
    polyline,
    text(text, x, y, options) {
      const face = typeof options?.font === 'string' ? builtInFont(options.font) : (options?.font ?? font);
      paint(x, y, options, (anchor) => traceText(stencil, String(text), anchor, face, options?.align ?? 'left'));
    },
    bitmap: (source, x, y, options) => paint(x, y, options, (corner) => stencil.picture(source, ...corner)),
  };
}

function snap([x, y]: Point): Point | undefined {
  return Number.isFinite(x) && Number.isFinite(y) ? [Math.round(x), Math.round(y)] : undefined;
}

/** Any thickness above 0 shows. */
function strokeOf({ thickness = 1 }: StrokeOptions = {}): number {
  return thickness > 0 ? Math.max(1, Math.round(thickness)) : 0;
}

/** How far in from its edge a closed shape is inked. */
function depthOf(options: ShapeOptions | undefined): number {
  return options?.fill ? Infinity : strokeOf(options);
}
