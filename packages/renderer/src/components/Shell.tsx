import { Component, type ReactNode, useLayoutEffect, useReducer } from 'react';
import { type Host, HostContext, useHost } from '../context.js';
import { useDisplay } from '../hooks/use-display.js';
import { useInput } from '../hooks/use-input.js';
import { Box, Text } from './elements.js';
import { Overlay } from './Overlay.js';

interface ShellProps {
  readonly host: Host;
  readonly children: ReactNode;
  /** An error from outside rendering, such as a key handler. The app keeps its state beneath it. */
  readonly notice: { readonly error: unknown } | undefined;
  onDismiss(): void;
}

/** What surrounds every app. */
export function Shell({ host, children, notice, onDismiss }: ShellProps): ReactNode {
  return (
    <HostContext value={host}>
      <LastBoundary>{children}</LastBoundary>
      {notice && <ErrorScreen error={notice.error} onDismiss={onDismiss} />}
      <FocusKeeper />
    </HostContext>
  );
}

interface Caught {
  readonly children?: ReactNode;
  readonly failure?: { readonly error: unknown };
}

/** Catches what no boundary of the app did, and tries again when it is given another app. */
export class LastBoundary extends Component<{ children: ReactNode }, Caught> {
  override state: Caught = {};

  static getDerivedStateFromError(error: unknown): Caught {
    return { failure: { error } };
  }

  static getDerivedStateFromProps({ children }: Caught, state: Caught): Caught | null {
    if (children === state.children) return null;
    return 'children' in state ? { children, failure: undefined } : { children };
  }

  override render(): ReactNode {
    return this.state.failure ? <ErrorScreen error={this.state.failure.error} /> : this.props.children;
  }
}

function ErrorScreen({ error, onDismiss }: { error: unknown; onDismiss?: () => void }): ReactNode {
  const { cells, rows } = useDisplay();
  const message = (error instanceof Error ? error.message : String(error)).slice(0, 1000);
  const narrow = rows <= 2;
  return (
    <Overlay modal opaque overflow="hidden" flexDirection={rows === 1 ? 'row' : 'column'} columnGap="1ch">
      <Box inverse={!cells}>
        <Text>Error</Text>
      </Box>
      <Text wrap={narrow ? 'marquee' : 'word'}>{narrow ? message.replace(/\s+/g, ' ') : message}</Text>
      {onDismiss && <AnyKey onPress={onDismiss} />}
    </Overlay>
  );
}

function AnyKey({ onPress }: { onPress: () => void }): null {
  useInput(() => {
    onPress();
    return true;
  });
  return null;
}

/** Settles the focus in a commit of its own, when every effect of the commit that disturbed it has run. */
function FocusKeeper(): null {
  const { focus } = useHost().router;
  const [, unsettle] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    focus.onUnsettled = unsettle;
    focus.settle();
  });
  return null;
}
