import { Box, Text } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { useGeometry } from '../context.js';

const FROM_LINES = 4;
const MOST_EACH_SIDE = 6;

/** The characters that turning either way leads to. A touch panel has its keyboard instead. */
export function WheelStrip({ faces, at }: { faces: readonly string[]; at: number }): ReactNode {
  const { display, lines, columns } = useGeometry();
  if (lines < FROM_LINES || display.touch) return null;
  const reach = Math.max(0, Math.min(MOST_EACH_SIDE, (columns - 3) >> 2, (faces.length - 1) >> 1));
  const side = (from: number): string =>
    Array.from({ length: reach }, (_, step) => faces[(from + step + faces.length) % faces.length]).join(' ');
  return (
    <Box marginTop={lines > FROM_LINES + 1 ? '1lh' : 0}>
      <Text align="center" wrap="clip">{`${side(at - reach)} [${faces[at]}] ${side(at + 1)}`}</Text>
    </Box>
  );
}
