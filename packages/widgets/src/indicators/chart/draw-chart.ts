import { type Font, layoutText, type Painter, type Rect } from '@nematic/graphics';
import { planAxis } from './axis.js';
import { drawSeries, rowOf, type SeriesType } from './draw-series.js';
import type { Range, Series } from './series.js';

export interface ChartPlan {
  readonly data: Series;
  readonly type: SeriesType;
  readonly range: Range;
  /** The ends of the range that the user set. */
  readonly fixed: Partial<Range>;
  readonly target: number | undefined;
  readonly labels: readonly string[];
  readonly format: ((value: number) => string) | undefined;
  readonly font: Font;
}

const TICK = 2;
const GRID_PITCH = 4;
const DASH_PITCH = 6;

/** Draws a series with its axes, and as many of their labels as have room. */
export function drawChart(painter: Painter, plan: ChartPlan): void {
  const { font, target } = plan;
  const { lineHeight } = font;
  const footer = plan.labels.length > 0 && painter.height >= 4 * lineHeight ? lineHeight + 1 : 0;
  const height = painter.height - footer - 1;
  const axis = planAxis(plan.range, plan.fixed, Math.max(1, Math.floor(height / (2 * lineHeight))), plan.format);
  const widest = Math.max(...axis.ticks.map(({ label }) => widthOf(label, font)));
  const labelled = height >= 2 * lineHeight && widest <= painter.width / 3;
  const left = labelled ? widest + TICK : 0;
  const plot = { x: left + 1, y: 0, width: painter.width - left - 1, height };

  painter.line(left, 0, left, height);
  painter.line(left, height, painter.width - 1, height);
  for (const { value, label } of labelled ? axis.ticks : []) {
    const y = value <= axis.min ? height : rowOf(value, axis, plot);
    const top = Math.max(0, Math.min(height + 2 - lineHeight, y + 1 - lineHeight / 2));
    painter.text(label, left - TICK, top, { font, align: 'right' });
    painter.line(left - TICK + 1, y, left, y);
    for (let x = left + GRID_PITCH; x < painter.width; x += GRID_PITCH) painter.dot(x, y);
  }
  if (target !== undefined && target >= axis.min && target <= axis.max) {
    const y = rowOf(target, axis, plot);
    painter.line(plot.x, y, painter.width - 1, y, { ink: 'off' });
    for (let x = plot.x; x < painter.width; x += DASH_PITCH) painter.line(x, y, x + DASH_PITCH / 2, y);
  }
  drawSeries(painter, plot, plan.data, axis, plan.type);
  if (footer > 0) drawFooter(painter, plot, plan);
}

/** A line's labels run from end to end, and those of bars stand under equal shares. Every nth is kept if they crowd. */
function drawFooter(painter: Painter, plot: Rect, { labels, type, font }: ChartPlan): void {
  const pitch = plot.width / (type === 'bars' ? labels.length : Math.max(1, labels.length - 1));
  const stride = Math.ceil((widthOf(labels[0], font) + 1) / pitch);
  let free = 0;
  for (let at = 0; at < labels.length; at += stride) {
    const width = widthOf(labels[at], font);
    const middle = plot.x + (at + (type === 'bars' ? 0.5 : 0)) * pitch;
    const x = Math.max(plot.x - 1, Math.min(painter.width - width, Math.round(middle - width / 2)));
    if (x < free || x + width > painter.width) continue;
    painter.text(labels[at], x, plot.height + 2, { font });
    free = x + width + 1;
  }
}

function widthOf(text: string, font: Font): number {
  return layoutText([{ text: String(text), font }], { width: Infinity, wrap: 'clip' }).width;
}
