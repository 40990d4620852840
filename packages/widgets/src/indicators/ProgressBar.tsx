import type { Painter } from '@nematic/graphics';
import { type LayoutProps, Picture, useDisplay } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { CellBar } from './CellBar.js';
import { Measured } from './Measured.js';
import { paint } from './paint.js';
import { filledDots, shareOf } from './share-of.js';

export interface ProgressBarProps extends LayoutProps {
  /** Held to the range. NaN shows as empty. Required. */
  value: number;
  /** The value of an empty bar. Default 0. */
  min?: number;
  /** The value of a full bar. Default 100. */
  max?: number;
}

/** A bar that fills from the left, a dot at a time. */
export function ProgressBar({ value, min = 0, max = 100, ...layout }: ProgressBarProps): ReactNode {
  const { cells, font } = useDisplay();
  const share = shareOf(value, min, max);
  return (
    <Measured natural={['8ch', '1lh']} height="1lh" {...layout}>
      {(size) =>
        cells ? (
          <CellBar share={share} size={size} />
        ) : (
          <Picture bitmap={paint(size, font, (painter) => drawBar(painter, share))} />
        )
      }
    </Measured>
  );
}

function drawBar(painter: Painter, share: number): void {
  const { width, height } = painter;
  if (height < 3 || width < 5) {
    painter.rect(0, 0, filledDots(share, width), height, { fill: true });
    return;
  }
  // The margins are those of a line of text, so that stacked bars stay apart and line up with their labels.
  const top = height >= 14 ? 1 : 0;
  const tall = height - top - (height >= 14 ? 2 : height >= 8 ? 1 : 0);
  const inset = tall >= 5 ? 2 : 1;
  painter.rect(0, top, width, tall, { radius: tall >= 7 ? 2 : 0 });
  painter.rect(inset, top + inset, filledDots(share, width - 2 * inset), tall - 2 * inset, { fill: true });
}
