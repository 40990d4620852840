import { Box, type BoxProps } from 'nematic';
import type { ReactNode } from 'react';

/** A row whose children are pushed apart. */
export function Line(props: BoxProps): ReactNode {
  return <Box flexDirection="row" justifyContent="space-between" {...props} />;
}
