import type { Painter } from '@nematic/graphics';
import { SEGMENTS } from './segments.js';

interface Metrics {
  readonly stroke: number;
  readonly width: number;
  readonly gap: number;
}

function metricsOf(height: number): Metrics {
  const stroke = Math.max(2, Math.round(height / 7.5));
  return { stroke, width: Math.round(height * 0.56), gap: Math.max(2, Math.round(height / 9)) };
}

function advanceOf(char: string, { stroke, width, gap }: Metrics): number {
  return (Object.hasOwn(SEGMENTS, char) ? width : stroke) + gap;
}

/** The width of large characters of some height, with the gap after the last. */
export function dotsAcross(text: string, height: number): number {
  const metrics = metricsOf(height);
  return [...text].reduce((sum, char) => sum + advanceOf(char, metrics), 0);
}

/** Seven-segment digits as high as the painter. */
export function drawDigits(painter: Painter, text: string): void {
  const { height } = painter;
  const metrics = metricsOf(height);
  const { stroke } = metrics;
  const square = (x: number, y: number): void => painter.rect(x, Math.round(y), stroke, stroke, { fill: true });
  let x = 0;
  for (const char of text) {
    if (Object.hasOwn(SEGMENTS, char)) drawDigit(painter, x, SEGMENTS[char], metrics);
    else if (char === ':') for (const part of [0.3, 0.7]) square(x, height * part - stroke / 2);
    else square(x, height - stroke);
    if (char === ',') painter.rect(x, height - stroke, stroke / 2, stroke / 2, { fill: true, ink: 'off' });
    x += advanceOf(char, metrics);
  }
}

/** Each segment is a stack of lines that shorten away from its middle, so that neighbours meet in a mitre. */
function drawDigit(painter: Painter, left: number, lit: string, { stroke, width }: Metrics): void {
  const [right, middle, bottom] = [left + width - stroke, (painter.height - stroke) >> 1, painter.height - stroke];
  const levels = { a: 0, g: middle, d: bottom };
  const uprights = {
    f: [left, 0, middle],
    b: [right, 0, middle],
    e: [left, middle, bottom],
    c: [right, middle, bottom],
  };
  const centre = (stroke - 1) / 2;
  for (let line = 0; line < stroke; line++) {
    // From the corner of a joint to where this line starts.
    const inset = centre + Math.abs(line - centre) + 1;
    for (const [segment, y] of Object.entries(levels)) {
      if (lit.includes(segment)) painter.line(left + inset, y + line, right + stroke - 1 - inset, y + line);
    }
    for (const [segment, [x, from, to]] of Object.entries(uprights)) {
      if (lit.includes(segment)) painter.line(x + line, from + inset, x + line, to + stroke - 1 - inset);
    }
  }
}
