import { Box } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { useGeometry } from '../context.js';

const FROM_LINES = 6;

/** Where a value lies in its range, from 0 to 1. It shows only on a graphic module with room to spare. */
export function RangeBar({ share }: { share: number }): ReactNode {
  const { display, lines, width } = useGeometry();
  if (display.cells || lines < FROM_LINES || !Number.isFinite(share)) return null;
  const outer = Math.round(width * 0.75);
  const filled = Math.round((outer - 4) * Math.max(0, Math.min(1, share)));
  return (
    <Box width={outer} height={7} marginTop={lines > FROM_LINES ? 5 : 2} alignSelf="center" borderWidth={1} padding={1}>
      <Box width={filled} height={3} inverse />
    </Box>
  );
}
