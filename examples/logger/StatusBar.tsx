import { Blink, Box, Icon, Text } from 'nematic';
import type { ReactNode } from 'react';
import { clockTime } from '../common/clock-time.js';
import { Labelled } from '../common/Labelled.js';
import { Line } from '../common/Line.js';
import { CHANNELS } from './channels.js';
import type { Logger } from './use-logger.js';

export function StatusBar({ logger }: { logger: Logger }): ReactNode {
  const { site, recording, records, second, startMs, limit } = logger;
  return (
    <Line inverse paddingX="1ch" columnGap="1ch">
      <Text wrap="truncate" flex={1}>
        {site}
      </Text>
      {CHANNELS[0].read(second) > limit && (
        <Blink>
          <Icon name="warning" />
        </Blink>
      )}
      <Labelled icon={recording ? 'record' : 'pause'}>{records.length}</Labelled>
      <Box marginLeft="1ch">
        <Labelled icon="battery">{clockTime(new Date(startMs + 1000 * second))}</Labelled>
      </Box>
    </Line>
  );
}
