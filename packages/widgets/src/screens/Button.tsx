import { Box, type LayoutProps, Text, useDisplay, useFocus } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { sizeOf } from './size-of.js';

export interface ButtonProps extends LayoutProps {
  /** Required. */
  label: string;
  /** Called on `select` or a tap. Default: none. */
  onSelect?: () => void;
  /** It cannot be focused or tapped. Default `false`. */
  disabled?: boolean;
  /** Takes the focus when it first appears. Default `false`. */
  autoFocus?: boolean;
}

/** Below this many cells, two buttons fit a row only without their brackets. */
const BRACKETS_FROM = 12;
/** A large button takes three lines, so that its label stays on the grid. Its face is a little smaller. */
const FACES = {
  small: { marginBottom: 1, paddingX: 2, paddingTop: 1, paddingBottom: 0, borderRadius: 3 },
  medium: { marginBottom: 1, paddingX: 4, paddingTop: 1, paddingBottom: 0, borderRadius: 3 },
  large: { marginX: 3, marginY: 7, paddingX: 20, paddingTop: 8, paddingBottom: 8, borderRadius: 6 },
} as const;

/** A label to select or tap. In a row that is too narrow, the focused button keeps its width and the others give way. */
export function Button({ label, onSelect, disabled = false, autoFocus, ...layout }: ButtonProps): ReactNode {
  const display = useDisplay();
  const { focused, ref } = useFocus({
    disabled,
    autoFocus,
    onInput(event) {
      if (event.type !== 'key' || event.key !== 'select') return false;
      onSelect?.();
      return true;
    },
  });
  const size = sizeOf(display);
  const text = (
    <Text flexGrow={1} align={size === 'cells' ? 'left' : 'center'} wrap={focused ? 'marquee' : 'clip'}>
      {label}
    </Text>
  );
  const box = { ref, maxWidth: '100%', onTap: () => void (disabled || onSelect?.()) } as const;
  if (size === 'cells') {
    const roomy = display.columns >= BRACKETS_FROM;
    const [left, right] = focused ? '><' : disabled ? '()' : roomy ? '[]' : '  ';
    return (
      <Box {...box} flexDirection="row" minHeight="1lh" flexShrink={focused ? 0 : 1} overflow="hidden" {...layout}>
        <Text flexShrink={0}>{left}</Text>
        {text}
        {roomy && <Text flexShrink={0}>{right}</Text>}
      </Box>
    );
  }
  const face = FACES[size];
  // An inverse box would draw its border clear and look smaller, so padding takes the border's place.
  const edge = Number(focused);
  return (
    <Box {...box} flexShrink={focused ? 0 : 1} {...layout}>
      <Box
        {...face}
        paddingX={face.paddingX + edge}
        paddingTop={face.paddingTop + edge}
        paddingBottom={face.paddingBottom + edge}
        borderWidth={1 - edge}
        overflow="hidden"
        flexGrow={1}
        flexDirection="row"
        alignItems="center"
        inverse={focused}
        borderStyle={disabled ? 'dotted' : 'solid'}
      >
        {text}
      </Box>
    </Box>
  );
}
