import { Box, ScrollView, Text } from 'nematic';
import type { ReactNode } from 'react';
import { useCloseOnSelect } from '../common/use-close-on-select.js';
import { useSize } from '../common/use-size.js';

const STEPS = [
  'Preheat for the old spool.',
  'Press the lever and pull the strand out.',
  'Cut the new end at a slant, and push it in until it flows.',
  'Wipe the nozzle. It is hot!',
];

export function Help(): ReactNode {
  const size = useSize();
  const large = size === 'large';
  useCloseOnSelect();
  return (
    <ScrollView marginX={large ? '1ch' : 0}>
      <Text>{size === 'tiny' ? 'Reload' : 'New filament'}</Text>
      {STEPS.map((step, at) => (
        <Box key={step} flexDirection={size === 'tiny' ? 'column' : 'row'} marginTop={large ? '1lh' : 0}>
          <Text width={large ? '3ch' : '2ch'} flexShrink={0}>
            {at + 1}.
          </Text>
          <Text>{step}</Text>
        </Box>
      ))}
    </ScrollView>
  );
}
