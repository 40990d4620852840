import { Box, Chart, Text, useDisplay, useInput, useNavigation } from 'nematic';
import type { ReactNode } from 'react';

export function History({ history, target }: { history: readonly number[]; target: number }): ReactNode {
  const { rows } = useDisplay();
  const { pop } = useNavigation();
  useInput((event) => {
    if (event.type === 'key' && event.key === 'select') pop();
  });
  return (
    <Box flex={1}>
      {rows > 2 && <Text wrap="clip">Last two hours, °C</Text>}
      <Chart flex={1} marginTop={rows > 4 ? 2 : 0} data={history} target={target} labels={['-2h', '-1h', 'now']} />
    </Box>
  );
}
