import { Box, Gauge, ScrollView, Sparkline, Text, useDisplay } from 'nematic';
import type { ReactNode } from 'react';
import { Line } from '../common/Line.js';
import { useSize } from '../common/use-size.js';
import { CHANNELS, type Channel, recent } from './channels.js';
import type { Logger } from './use-logger.js';

/** Every channel at once. */
export function Dials({ logger: { second, limit } }: { logger: Logger }): ReactNode {
  const size = useSize();
  const { columns, width } = useDisplay();
  const gauge = ({ read, min, max, unit, decimals }: Channel) => ({ value: read(second), min, max, unit, decimals });
  if (size === 'large' || size === 'dots') {
    return (
      <Line flex={1}>
        {CHANNELS.map((channel, at) => (
          <Box key={channel.name} width={Math.floor(width / CHANNELS.length)}>
            <Gauge flex={1} label={channel.name} target={at === 0 ? limit : undefined} {...gauge(channel)} />
            {size === 'large' && <Trend channel={channel} second={second} />}
          </Box>
        ))}
      </Line>
    );
  }
  return (
    <ScrollView>
      {CHANNELS.map((channel) => (
        <Line key={channel.name} flexDirection={size === 'tiny' ? 'column' : 'row'}>
          <Text width="4ch">{channel.name}</Text>
          <Gauge {...gauge(channel)} height="1lh" flexGrow={1} width={columns < 12 ? '100%' : undefined} />
        </Line>
      ))}
    </ScrollView>
  );
}

function Trend({ channel, second }: { channel: Channel; second: number }): ReactNode {
  const data = recent(channel, second);
  const [low, high] = [Math.min(...data), Math.max(...data)].map((end) => end.toFixed(channel.decimals));
  return (
    <>
      <Sparkline data={data} height="2lh" marginX="1ch" />
      <Text align="center">
        {low}-{high}
      </Text>
    </>
  );
}
