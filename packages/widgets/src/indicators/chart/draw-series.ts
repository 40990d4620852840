import type { Painter, Point, Rect } from '@nematic/graphics';
import { shareOf } from '../share-of.js';
import { type Range, type Series, toBuckets } from './series.js';

export type SeriesType = 'line' | 'bars';

/** The row of `plot` on which a value lies. */
export function rowOf(value: number, { min, max }: Range, plot: Rect): number {
  return plot.y + Math.round((1 - shareOf(value, min, max)) * (plot.height - 1));
}

/** Draws a series across the whole of `plot`. */
export function drawSeries(painter: Painter, plot: Rect, data: Series, range: Range, type: SeriesType): void {
  const buckets = toBuckets(data, Math.min(data.length, plot.width));
  const row = (value: number): number => rowOf(value, range, plot);
  if (type === 'line') {
    const pitch = (plot.width - 1) / Math.max(1, buckets.length - 1);
    const points = buckets.flatMap((bucket, at): Point[] => {
      if (!bucket) return [[Number.NaN, Number.NaN]];
      return [bucket.first, bucket.min, bucket.max, bucket.last].map((value) => [plot.x + at * pitch, row(value)]);
    });
    painter.polyline(points);
    return;
  }
  const pitch = plot.width / buckets.length;
  // One width for all: bars that differ by a dot look as if that meant something.
  const width = pitch < 3 ? pitch : Math.floor(pitch) - Math.max(1, Math.floor(pitch / 5));
  buckets.forEach((bucket, at) => {
    if (!bucket) return;
    const [top, bottom] = [row(Math.max(0, bucket.max)), row(Math.min(0, bucket.min))];
    const left = plot.x + at * pitch + (pitch - width) / 2;
    painter.rect(pitch < 3 ? left : Math.floor(left), top, width, bottom - top + 1, { fill: true });
  });
}
