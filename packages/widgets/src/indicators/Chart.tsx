import { builtInFont } from '@nematic/graphics';
import { Box, Picture, Text, useDisplay } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { endsOnly } from './chart/axis.js';
import { CellColumns } from './chart/CellColumns.js';
import { type ChartPlan, drawChart } from './chart/draw-chart.js';
import { rangeOf } from './chart/series.js';
import { Measured, type Size } from './Measured.js';
import { paint } from './paint.js';
import type { SparklineProps } from './Sparkline.js';

export interface ChartProps extends SparklineProps {
  /** Draws a dashed line at a set point or limit, on graphic modules. Default: none. */
  target?: number;
  /** Spread evenly under the plot, on graphic modules. Default: none. */
  labels?: readonly string[];
  /** Writes a value on the upright axis. Default: with as many decimals as the scale needs. */
  format?: (value: number) => string;
}

/** A chart lower than this has its labels in the tiny font. */
const SMALL_FONT_FROM = 72;

/** A series as a line or as bars, with a scale of round numbers. */
export function Chart({
  data,
  type = 'line',
  min,
  max,
  target,
  labels = [],
  format,
  ...layout
}: ChartProps): ReactNode {
  const { cells, rows } = useDisplay();
  const fixed = { min, max };
  const range = rangeOf(data, [cells ? undefined : target, type === 'bars' ? 0 : undefined], fixed);
  return (
    <Measured natural={['16ch', `${Math.min(rows, cells ? 2 : 6)}lh`]} maxWidth="100%" {...layout}>
      {(size) => {
        const font = builtInFont(size.height >= SMALL_FONT_FROM ? 'small' : 'tiny');
        const plan = { data, type, range, fixed, target, labels, format, font };
        if (cells) return <CellChart plan={plan} size={size} />;
        return <Picture bitmap={paint(size, font, (painter) => drawChart(painter, plan))} />;
      }}
    </Measured>
  );
}

function CellChart({ plan: { data, range, format }, size }: { plan: ChartPlan; size: Size }): ReactNode {
  const { charWidth, lineHeight } = useDisplay();
  const [columns, rows] = [size.width / charWidth, size.height / lineHeight];
  const [low, high] = endsOnly(range, format).ticks.map(({ label }) => String(label));
  const widest = Math.max(low.length, high.length);
  const margin = rows > 1 && widest <= columns / 3 ? widest : 0;
  return (
    <Box flexDirection="row">
      {margin > 0 && (
        <Box width={`${margin}ch`} justifyContent="space-between">
          <Text align="right" wrap="clip">
            {high}
          </Text>
          <Text align="right" wrap="clip">
            {low}
          </Text>
        </Box>
      )}
      <CellColumns data={data} range={range} columns={columns - margin} rows={rows} />
    </Box>
  );
}
