import { Box, Chart, Text, useDisplay } from 'nematic';
import type { ReactNode } from 'react';
import { useCloseOnSelect } from '../common/use-close-on-select.js';

export function History({ history, target }: { history: readonly number[]; target: number }): ReactNode {
  const { rows } = useDisplay();
  useCloseOnSelect();
  return (
    <Box flex={1} marginX={rows > 8 ? '1ch' : 0}>
      {rows > 2 && <Text wrap="clip">Last two hours, °C</Text>}
      <Chart flex={1} marginTop={rows > 4 ? 2 : 0} data={history} target={target} labels={['-2h', '-1h', 'now']} />
    </Box>
  );
}
