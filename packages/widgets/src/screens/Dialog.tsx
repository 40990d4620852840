import { Box, Overlay, Text, useDisplay, useInput } from '@nematic/renderer';
import { Children, type ReactNode, useState } from 'react';
import { useWords } from '../words/Words.js';
import { Button } from './Button.js';
import { useShown } from './Page.js';
import { ScrollView } from './ScrollView.js';
import { sizeOf } from './size-of.js';

export interface DialogProps {
  /** A heading. Default: none. */
  title?: string;
  /** The message: text, or any elements. It scrolls if it is too long. Default: none. */
  children?: ReactNode;
  /** Called on `back`, and by the default button. Stop rendering the dialog to close it. Default: none, so it stays. */
  onClose?: () => void;
  /** `Button`s for the bottom row. Default: an OK button if there is an `onClose`. */
  buttons?: ReactNode;
}

/** A message over the display, which holds all input while it is rendered. It waits while its screen is covered. */
export function Dialog(props: DialogProps): ReactNode {
  return (
    useShown() && (
      <Overlay modal>
        <Content {...props} />
      </Overlay>
    )
  );
}

function Content({ title, children, onClose, buttons }: DialogProps): ReactNode {
  const display = useDisplay();
  const { ok } = useWords();
  useInput((event) => {
    if (event.type !== 'key' || event.key !== 'back') return false;
    onClose?.();
    return true;
  });
  const size = sizeOf(display);
  const parts = Children.toArray(children);
  const plain = parts.every((part) => typeof part !== 'object');
  const actions = buttons === undefined ? onClose && <Button label={ok} onSelect={onClose} /> : buttons;
  const row = actions && (
    <Box
      flexDirection="row"
      justifyContent={size === 'large' ? 'flex-end' : 'center'}
      gap={size === 'cells' && display.columns >= SPACED_FROM ? '1ch' : GAPS[size]}
      maxWidth="100%"
      marginTop={size === 'small' ? 1 : 0}
    >
      {actions}
    </Box>
  );
  const centred = size === 'small' && plain && !title;
  const body = plain ? parts.length > 0 && <Text align={centred ? 'center' : 'left'}>{parts.join('')}</Text> : children;

  if (size === 'medium' || size === 'large') {
    return (
      <Box flex={1} opaque={display.rows < BACKDROP_FROM}>
        <Frame title={title} large={size === 'large'}>
          <ScrollView flexBasis="auto">{body}</ScrollView>
          {row}
        </Frame>
      </Box>
    );
  }
  // With one line for the message, sliding it by needs no keys.
  const slides = plain && display.rows <= (actions ? 2 : 1);
  return (
    <Box opaque flex={1} justifyContent="space-evenly" flexDirection={display.rows === 1 ? 'row' : 'column'}>
      {slides ? (
        <Text flex={1} wrap="marquee">
          {[title, parts.join('')].filter(Boolean).join(': ').replace(/\s+/g, ' ')}
        </Text>
      ) : (
        <ScrollView {...(centred && { flexGrow: 0, flexBasis: 'auto' })}>
          {title && (
            <Box inverse={size === 'small'} {...(size === 'small' && { paddingTop: 1, paddingX: 1, marginBottom: 1 })}>
              <Text>{title}</Text>
            </Box>
          )}
          {body}
        </ScrollView>
      )}
      {row}
    </Box>
  );
}

/** With fewer cells, two buttons need the whole row. */
const SPACED_FROM = 16;
/** With fewer lines, only cut pieces of text would show around a window. */
const BACKDROP_FROM = 12;
const GAPS = { cells: 0, small: 2, medium: 4, large: 0 } as const;

/** A window in the middle of the display. It is centred to a whole line, which keeps its text on the grid. */
function Frame({ title, large, children }: { title?: string; large: boolean; children: ReactNode }): ReactNode {
  const { height, lineHeight, columns } = useDisplay();
  const [inner, setInner] = useState(0);
  const top = large ? Math.floor((height - inner) / 2 / lineHeight) * lineHeight : Math.floor((height - inner) / 2);
  const width = Math.min(large ? 30 : 24, columns - (large ? 6 : 2));
  const reach = large ? 12 : 5;
  return (
    <Box
      position="absolute"
      alignSelf="center"
      top={top}
      width={`${width}ch`}
      maxHeight={height - (large ? 2 * lineHeight : 8)}
      onLayout={(rect) => setInner(rect.height)}
    >
      <Box
        position="absolute"
        left={-reach - 2}
        right={-reach - 2}
        top={large ? -10 : -4}
        bottom={large ? -6 : -4}
        opaque
        padding={2}
      >
        <Box flex={1} borderWidth={large ? 2 : 1} borderRadius={large ? 6 : 3} />
      </Box>
      {title && (
        <Box height={large ? '2lh' : lineHeight + 4}>
          <Text wrap="marquee">{title}</Text>
          <Box marginTop={large ? 6 : 0} borderTopWidth={1} />
        </Box>
      )}
      <Box flexShrink={1} gap={large ? 0 : 2} paddingTop={large && !title ? '1lh' : 0}>
        {children}
      </Box>
    </Box>
  );
}
