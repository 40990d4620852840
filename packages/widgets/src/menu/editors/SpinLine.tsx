import { Box, Text } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { useGeometry } from '../context.js';
import { oneLine } from '../frame/one-line.js';
import { textWidth } from '../frame/text-width.js';
import { bigFont } from './big-font.js';
import { LineLabel } from './LineLabel.js';

interface SpinLineProps {
  readonly label: string;
  readonly text: string;
  /** Other texts that it may come to show. Room is kept for them, so that the arrows stay in place. */
  readonly samples: readonly string[];
  readonly lower: boolean;
  readonly higher: boolean;
}

/** A value between the arrows that show which ways it can go. */
export function SpinLine({ label, text, samples, lower, higher }: SpinLineProps): ReactNode {
  const geometry = useGeometry();
  const { display, width, lines } = geometry;
  const { cells, charWidth } = display;
  const all = [text, ...samples].map(oneLine);
  const room = width - 2 * charWidth;
  const font = bigFont(geometry, all, room);
  const widest = Math.max(...all.map((each) => textWidth(each, font)));
  const inner = Math.min(room, widest + (lines > 1 ? 2 * charWidth : 0));
  const [left, right] = cells ? '<>' : '◀▶';
  const margin = Math.floor((room - inner) / 2 / charWidth) * charWidth;
  return (
    <Box flexDirection="row" alignItems="center" justifyContent={cells ? 'flex-end' : 'center'}>
      <LineLabel label={label} beside={inner / charWidth + 2} />
      <Text width="1ch">{lower ? left : ' '}</Text>
      <Text font={font} width={inner} align="center" wrap="marquee">
        {all[0]}
      </Text>
      <Text width="1ch" marginRight={cells && lines > 1 ? margin : 0}>
        {higher ? right : ' '}
      </Text>
    </Box>
  );
}
