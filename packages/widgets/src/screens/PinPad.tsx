import { Box, type BoxHandle, Text, useDisplay } from '@nematic/renderer';
import type { ReactNode, Ref } from 'react';
import { TouchKeys } from '../menu/TouchKeys.js';
import { useWords } from '../words/Words.js';
import { sizeOf } from './size-of.js';

interface PinPadProps {
  ref: Ref<BoxHandle>;
  prompt: string | undefined;
  length: number;
  /** How many digits are in. */
  entered: number;
  dial: number | undefined;
  /** Whether the next digit's place is marked. */
  active: boolean;
  onDigit(digit: string): void;
  onErase(): void;
}

const ERASE = '⌫';
const KEYS = [[...'123'], [...'456'], [...'789'], ['', '0', ERASE]];

/** What a `PinLock` looks like: a prompt, a place for each digit and, on a touch module, keys. */
export function PinPad({ ref, prompt, length, entered, dial, active, onDigit, onErase }: PinPadProps): ReactNode {
  const display = useDisplay();
  const { enterPin, pin } = useWords();
  const { rows, columns, cells, touch } = display;
  const size = sizeOf(display);
  const room = rows === 1 ? columns - length - 1 : columns;
  const heading = (
    <Text align={rows === 1 ? 'left' : 'center'} wrap="marquee" flexGrow={Number(rows === 1)}>
      {prompt ?? (enterPin.length > room ? pin : enterPin)}
    </Text>
  );
  const spaced = rows > 1 && 2 * length - 1 <= columns;
  const large = size !== 'small' && length * 15 <= display.width;

  function place(index: number): ReactNode {
    const here = active && index === entered;
    if (cells) {
      return (
        <Text key={index} cursor={here}>
          {index < entered ? '*' : here ? (dial ?? 0) : '-'}
        </Text>
      );
    }
    // A finger has no use for the dial, so on a touch module it shows only once it is turned.
    const digit = dial ?? (touch ? ' ' : 0);
    return (
      <Box key={index} inverse={here} borderBottomWidth={1} paddingTop={1} paddingX={size === 'large' ? 4 : 1}>
        <Text font={large ? 'large' : undefined}>{index < entered ? '●' : here ? digit : ' '}</Text>
      </Box>
    );
  }

  return (
    <Box ref={ref} flexGrow={1}>
      <Box
        flexGrow={touch ? 0 : 1}
        flexDirection={rows === 1 ? 'row' : 'column'}
        justifyContent="center"
        rowGap={cells ? 0 : size === 'large' ? 7 : 4}
        columnGap="1ch"
        paddingBottom={touch ? 7 : 0}
      >
        {heading}
        <Box
          flexDirection="row"
          justifyContent="center"
          gap={size === 'large' || (cells && spaced) ? '1ch' : cells ? 0 : 2}
        >
          {Array.from({ length }, (_, index) => place(index))}
        </Box>
      </Box>
      {touch && (
        <TouchKeys
          rows={KEYS}
          onKey={(key) => (key === ERASE ? onErase() : onDigit(key))}
          alignSelf="center"
          width="27ch"
          maxWidth="100%"
        />
      )}
    </Box>
  );
}
