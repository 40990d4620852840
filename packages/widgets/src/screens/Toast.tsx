import { Box, Overlay, Text, useDisplay } from '@nematic/renderer';
import { type ReactNode, useEffect } from 'react';
import { LONGEST_TIMER_MS } from './check-duration.js';
import { type Notice, useMessageBoard } from './message-board.js';
import { sizeOf } from './size-of.js';

const SHORTEST_MS = 2000;
const LONGEST_MS = 30_000;
const READING_MS_PER_CHARACTER = 60;
/** A marquee moves a character in this time. */
const SLIDING_MS_PER_CHARACTER = 300;

/** A message at the bottom of the display, which removes itself from the board when its time is up. */
export function Toast({ notice }: { notice: Notice }): ReactNode {
  const board = useMessageBoard();
  const display = useDisplay();
  const size = sizeOf(display);
  const line = notice.text.replace(/\s+/g, ' ');
  const needed =
    size === 'cells' || size === 'small'
      ? SHORTEST_MS + Math.max(0, line.length - display.columns) * SLIDING_MS_PER_CHARACTER
      : Math.max(SHORTEST_MS, line.length * READING_MS_PER_CHARACTER);
  const duration = Math.min(notice.duration ?? Math.min(needed, LONGEST_MS), LONGEST_TIMER_MS);
  useEffect(() => {
    const timer = setTimeout(() => board.remove(notice), duration);
    return () => clearTimeout(timer);
  }, [board, notice, duration]);

  if (size === 'cells' || size === 'small') {
    return (
      <Overlay justifyContent="flex-end">
        <Box opaque paddingTop={size === 'cells' ? 0 : 1}>
          <Box inverse={size === 'small'} paddingTop={size === 'cells' ? 0 : 1}>
            <Text wrap="marquee" align="center">
              {line}
            </Text>
          </Box>
        </Box>
      </Overlay>
    );
  }
  // The clear margin sets it off from a highlighted row beneath. On a large display it stays above a back bar.
  return (
    <Overlay justifyContent="flex-end" alignItems="center" paddingBottom={size === 'large' ? '2.25lh' : 2}>
      <Box opaque padding="0.25lh" maxWidth="100%" maxHeight="100%" overflow="hidden">
        <Box inverse borderRadius={size === 'large' ? 6 : 2} paddingX="1ch" paddingY={size === 'large' ? '0.5lh' : 2}>
          <Text align="center">{notice.text}</Text>
        </Box>
      </Box>
    </Overlay>
  );
}
