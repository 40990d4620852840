import { BigDigits, Box, Button, Chart, Sparkline, Text, useDisplay, useFocus } from 'nematic';
import type { ReactNode } from 'react';
import { Labelled } from '../common/Labelled.js';
import { Line } from '../common/Line.js';
import { useSize } from '../common/use-size.js';
import { Alarm } from './Alarm.js';
import { CHANNELS, recent, show } from './channels.js';
import type { Logger } from './use-logger.js';

const TIMES = ['-4h', '-3h', '-2h', '-1h', 'now'];

/** One channel: its reading and its last four hours. */
export function Live({ logger }: { logger: Logger }): ReactNode {
  const size = useSize();
  const { columns } = useDisplay();
  const { second, recording, change } = logger;
  const channel = CHANNELS[logger.channel];
  const data = recent(channel, second);
  const reading = show(channel, second);
  const target = logger.channel === 0 ? logger.limit : undefined;
  const nextChannel = (): void => change({ channel: (logger.channel + 1) % CHANNELS.length });
  // With no room for buttons, the page itself is the one that changes the channel.
  const { ref, focused } = useFocus({
    disabled: size === 'large',
    onInput(event) {
      if (event.type !== 'key' || event.key !== 'select') return false;
      nextChannel();
      return true;
    },
  });

  if (size === 'large') {
    return (
      <>
        <Chart flex={1} marginX="1ch" data={data} target={target} labels={TIMES} />
        <Line marginLeft="1ch" marginRight={5} alignItems="center">
          <BigDigits value={reading} flex={1} height={36} />
          <Button label={channel.name} width="10ch" onSelect={nextChannel} />
          <Button
            label={recording ? 'Pause' : 'Record'}
            width="12ch"
            onSelect={() => change({ recording: !recording })}
          />
        </Line>
      </>
    );
  }
  const tiny = size === 'tiny';
  return (
    <Box ref={ref} flex={1}>
      <Line>
        {tiny ? <Text>{focused ? '>' : ''}</Text> : <Text>{(focused ? '>' : ' ') + channel.name}</Text>}
        {columns >= 20 && !recording && <Labelled icon="pause">Paused</Labelled>}
        <Alarm logger={logger} />
        <Text>{reading}</Text>
      </Line>
      {tiny || size === 'short' ? (
        <Sparkline flex={1} data={data} />
      ) : (
        <Chart flex={1} marginTop={size === 'dots' ? 2 : 0} data={data} target={target} />
      )}
    </Box>
  );
}
