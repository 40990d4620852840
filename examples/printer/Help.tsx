import { ScrollView, Text, useInput, useNavigation } from 'nematic';
import type { ReactNode } from 'react';

const STEPS = [
  'Preheat for the filament that is in the printer.',
  'Press the lever and pull the filament out.',
  'Cut the new end at a slant, and push it in until it flows.',
  'Wipe the nozzle. It is hot!',
];

export function Help(): ReactNode {
  const { pop } = useNavigation();
  useInput((event) => {
    if (event.type === 'key' && event.key === 'select') pop();
  });
  return (
    <ScrollView>
      <Text>To change filament:</Text>
      {STEPS.map((step, at) => (
        <Text key={step}>
          {at + 1}. {step}
        </Text>
      ))}
    </ScrollView>
  );
}
