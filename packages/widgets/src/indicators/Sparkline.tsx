import { type LayoutProps, Picture, useDisplay } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { CellColumns } from './chart/CellColumns.js';
import { drawSeries } from './chart/draw-series.js';
import { rangeOf } from './chart/series.js';
import { Measured } from './Measured.js';
import { paint } from './paint.js';

export interface SparklineProps extends LayoutProps {
  /** The readings, oldest first, spread over the whole width. NaN and `null` leave gaps. Required. */
  data: ArrayLike<number | null | undefined>;
  /** A character module always shows columns. Default `'line'`. */
  type?: 'line' | 'bars';
  /** The value at the bottom. Default: the lowest reading, and for bars no more than 0. */
  min?: number;
  /** The value at the top. Default: the highest reading, and for bars no less than 0. */
  max?: number;
}

/** The shape of a series, with no axes, as high as a line of text. */
export function Sparkline({ data, type = 'line', min, max, ...layout }: SparklineProps): ReactNode {
  const { cells, font, charWidth, lineHeight } = useDisplay();
  const range = rangeOf(data, type === 'bars' ? [0] : [], { min, max });
  return (
    <Measured natural={['8ch', '1lh']} {...layout}>
      {({ width, height }) => {
        if (cells)
          return <CellColumns data={data} range={range} columns={width / charWidth} rows={height / lineHeight} />;
        // The last row stays clear, as under text.
        const plot = { x: 0, y: 0, width, height: Math.max(1, height - 1) };
        return <Picture bitmap={paint(plot, font, (painter) => drawSeries(painter, plot, data, range, type))} />;
      }}
    </Measured>
  );
}
