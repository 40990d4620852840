import { Box, type LayoutProps, Text } from '@nematic/renderer';
import { Children, type ReactNode } from 'react';

export interface BlinkProps extends LayoutProps {
  /** Elements, or plain text. Default: none. */
  children?: ReactNode;
  /** While `false`, the children show steadily. Default `true`. */
  active?: boolean;
}

/** Shows and hides its children in turn. They keep their room and their state, and nothing renders again. */
export function Blink({ children, active = true, ...layout }: BlinkProps): ReactNode {
  const parts = Children.toArray(children);
  const plain = parts.length > 0 && parts.every((part) => typeof part !== 'object');
  return (
    <Box {...layout} blink={active}>
      {plain ? <Text>{children}</Text> : children}
    </Box>
  );
}
