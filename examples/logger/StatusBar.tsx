import { Box, Text } from 'nematic';
import type { ReactNode } from 'react';
import { clockTime } from '../common/clock-time.js';
import { Labelled } from '../common/Labelled.js';
import { Line } from '../common/Line.js';
import { Alarm } from './Alarm.js';
import type { Logger } from './use-logger.js';

export function StatusBar({ logger }: { logger: Logger }): ReactNode {
  const { site, recording, records, second, startMs } = logger;
  return (
    <Line inverse paddingX="1ch" columnGap="1ch">
      <Text wrap="truncate" flex={1}>
        {site}
      </Text>
      <Alarm logger={logger} />
      <Labelled icon={recording ? 'record' : 'pause'}>{records.length}</Labelled>
      <Box marginLeft="1ch">
        <Labelled icon="battery">{clockTime(new Date(startMs + 1000 * second))}</Labelled>
      </Box>
    </Line>
  );
}
