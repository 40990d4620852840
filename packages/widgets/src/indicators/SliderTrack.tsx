import type { Painter } from '@nematic/graphics';
import { Picture, Text, useDisplay } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { Measured, type Size } from './Measured.js';
import { ProgressBar } from './ProgressBar.js';
import { paint } from './paint.js';

type State = 'idle' | 'focused' | 'held' | 'disabled';

const MARKERS: Record<State, string> = { idle: '  ', focused: '> ', held: '[]', disabled: '  ' };
const LARGEST_RADIUS = 11;

function knobRadius({ height }: Size): number {
  return Math.max(1, Math.min(LARGEST_RADIUS, (height - 2) >> 1));
}

/** The share of the range at which the knob's middle is `x` dots along. */
export function shareAt(x: number, size: Size): number {
  const radius = knobRadius(size);
  return (x - radius) / Math.max(1, size.width - 1 - 2 * radius);
}

/** What a slider looks like. It fills a row. */
export function SliderTrack({ share, state }: { share: number; state: State }): ReactNode {
  const { cells, font } = useDisplay();
  if (cells) {
    const [before, after] = MARKERS[state];
    return (
      <>
        <Text flexShrink={0}>{before}</Text>
        <ProgressBar value={share} max={1} flexGrow={1} flexShrink={1} />
        <Text flexShrink={0}>{after}</Text>
      </>
    );
  }
  return (
    <Measured natural={['10ch', 0]} flexGrow={1} flexShrink={1}>
      {(size) => <Picture bitmap={paint(size, font, (painter) => drawTrack(painter, share, state))} />}
    </Measured>
  );
}

/** The knob is hollow, solid with the focus, and a pair of arrowheads while it is held. */
function drawTrack(painter: Painter, share: number, state: State): void {
  const radius = knobRadius(painter);
  const x = radius + Math.round(share * (painter.width - 1 - 2 * radius));
  const y = (painter.height - 1) >> 1;
  const half = radius > 5 ? 2 : 1;
  if (state === 'disabled') {
    for (let at = 0; at < painter.width; at += 2) painter.dot(at, y);
  } else {
    painter.line(0, y, painter.width - 1, y);
    painter.rect(0, y - half, x, 2 * half + 1, { fill: true });
  }
  painter.rect(x - radius - 1, 0, 2 * radius + 3, painter.height, { fill: true, ink: 'off' });
  if (state !== 'held') {
    painter.circle(x, y, radius, { fill: state === 'focused', thickness: half });
    return;
  }
  for (const side of [-1, 1]) {
    const base = x + side;
    painter.polygon(
      [
        [base, y - radius],
        [base + side * radius, y],
        [base, y + radius],
      ],
      { fill: true },
    );
  }
}
