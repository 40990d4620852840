import { Box, Icon, type IconName, Text, useDisplay } from 'nematic';
import type { ReactNode } from 'react';

/** An icon and a short text after it. */
export function Labelled({ icon, children }: { icon: IconName; children: ReactNode }): ReactNode {
  const { cells, charWidth } = useDisplay();
  return (
    <Box flexDirection="row" columnGap={cells ? 0 : charWidth < 8 ? 2 : '1ch'}>
      <Icon name={icon} />
      <Text wrap="clip">{children}</Text>
    </Box>
  );
}
