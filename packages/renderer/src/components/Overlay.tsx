import { type ReactNode, useRef, useState } from 'react';
import { ScopeContext, useHost } from '../context.js';
import { nextRank } from '../input/scope.js';
import type { BoxHandle, BoxProps } from '../props.js';
import { reconciler } from '../reconciler.js';
import { Box } from './elements.js';
import { useScope } from './FocusScope.js';

export interface OverlayProps extends Omit<BoxProps, 'ref'> {
  /** Holds all keys, touches and the focus while it is shown. Default `false`. */
  modal?: boolean;
}

/** A box over the whole display, wherever it stands in the JSX. Newer overlays lie on top of older ones. */
export function Overlay({ modal = false, children, ...props }: OverlayProps): ReactNode {
  const { overlays } = useHost().stage;
  const box = useRef<BoxHandle>(null);
  const scope = useScope(true, modal, box);
  const [rank] = useState(nextRank);
  const layer = (
    <Box ref={box} position="absolute" inset={0} zIndex={rank} {...props}>
      <ScopeContext value={scope}>{children}</ScopeContext>
    </Box>
  );
  return reconciler.createPortal(layer, overlays, null) as unknown as ReactNode;
}
