import type { Rect } from '@nematic/graphics';
import { Box, type LayoutProps, type Length, useDisplay } from '@nematic/renderer';
import { type ReactNode, useState } from 'react';

export interface Size {
  readonly width: number;
  readonly height: number;
}

interface MeasuredProps extends LayoutProps {
  /** The width and height that it asks for where layout does not decide. */
  natural: readonly [width: Length, height: Length];
  children: (size: Size) => ReactNode;
}

/**
 * A box whose content is made from its size: whole cells on a character module. The content is out of the flow, so
 * it cannot change the size that it was made for.
 */
export function Measured({ natural, children, ...layout }: MeasuredProps): ReactNode {
  const { cells, charWidth, lineHeight } = useDisplay();
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  const measure = (rect: Rect): void => {
    const width = cells ? rect.width - (rect.width % charWidth) : rect.width;
    const height = cells ? rect.height - (rect.height % lineHeight) : rect.height;
    if (width !== size.width || height !== size.height) setSize({ width, height });
  };
  return (
    <Box {...layout} onLayout={measure}>
      <Box width={natural[0]} height={natural[1]} />
      {size.width > 0 && size.height > 0 && (
        <Box position="absolute" left={0} top={0} width={size.width} height={size.height}>
          {children(size)}
        </Box>
      )}
    </Box>
  );
}
