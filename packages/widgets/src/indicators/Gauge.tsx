import { Box, type LayoutProps, Text, useDisplay } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { Dial, dialFits } from './Dial.js';
import { formatReading, NO_READING } from './format-reading.js';
import { Measured, type Size } from './Measured.js';
import { ProgressBar } from './ProgressBar.js';
import { shareOf } from './share-of.js';

export interface GaugeProps extends LayoutProps {
  /** The dial stops at its ends, and the number does not. NaN shows as `--`. Required. */
  value: number;
  /** The start of the scale. Default 0. */
  min?: number;
  /** The end of the scale. Default 100. */
  max?: number;
  /** Marks a set point on the dial. Default: none. */
  target?: number;
  /** What is measured. Default: none. */
  label?: string;
  /** Follows the number. Default: none. */
  unit?: string;
  /** Digits after the point. Default 0. */
  decimals?: number;
}

/** A reading on a dial. On a character module, and where a dial has no room, it is a number with a bar. */
export function Gauge(props: GaugeProps): ReactNode {
  const { value, min = 0, max = 100, target, label = '', unit = '', decimals = 0, ...layout } = props;
  const { cells, rows, lineHeight } = useDisplay();
  const number = formatReading(value, decimals);
  const reading = number === NO_READING ? number : number + unit;
  const share = shareOf(value, min, max);
  const mark = target !== undefined && Number.isFinite(target) ? shareOf(target, min, max) : undefined;
  // The scale's ends count too, so that the form does not change as the number gains a digit.
  const digits = Math.max(...[min, max].map((end) => formatReading(end, decimals).length), number.length);
  return (
    <Measured natural={cells ? ['8ch', `${Math.min(2, rows)}lh`] : ['10ch', `${Math.min(6, rows)}lh`]} {...layout}>
      {(size) =>
        !cells && dialFits(size, label === '' ? 0 : lineHeight, digits) ? (
          <Dial {...{ size, share, mark, label, number, unit, digits }} />
        ) : (
          <Meter {...{ size, share, label, reading }} room={digits + unit.length} />
        )
      }
    </Measured>
  );
}

interface MeterProps {
  size: Size;
  share: number;
  label: string;
  reading: string;
  /** The characters that the longest reading takes. */
  room: number;
}

const SHORTEST_BAR = 3;

function Meter({ size, share, label, reading, room }: MeterProps): ReactNode {
  const { cells, charWidth, lineHeight } = useDisplay();
  const spare = Math.floor(size.width / charWidth) - room - 1;
  const below = size.height >= lineHeight + (cells ? lineHeight : 3);
  const beside = !below && spare - (label === '' ? 0 : label.length + 1) >= SHORTEST_BAR;
  return (
    <Box overflow="hidden" height={size.height}>
      <Box flexDirection="row" columnGap="1ch" justifyContent="flex-end">
        {label !== '' && spare > 0 && (
          <Text wrap="clip" flexGrow={beside ? 0 : 1}>
            {label}
          </Text>
        )}
        {beside && <ProgressBar value={share} max={1} flex={1} />}
        <Text wrap="clip" align="right" flexShrink={0} minWidth={spare > 0 ? `${room}ch` : undefined}>
          {reading}
        </Text>
      </Box>
      {below && <ProgressBar value={share} max={1} height={Math.min(lineHeight, size.height - lineHeight)} />}
    </Box>
  );
}
