import { Box, type LayoutProps, Text } from '@nematic/renderer';
import type { ReactNode } from 'react';

/** A key whose face differs from what it reports, or that is wider than its neighbours. */
export interface TouchKey {
  readonly label: string;
  /** What `onKey` is told. Default: the label. */
  readonly value?: string;
  /** Its share of the row's width. Default 1. */
  readonly span?: number;
  /** Draws it filled, as the main key. Default `false`. */
  readonly primary?: boolean;
}

export type TouchKeyRows = readonly (readonly (string | TouchKey)[])[];

export interface TouchKeysProps extends LayoutProps {
  /** The keys, row by row. An empty label leaves a gap. Required. */
  rows: TouchKeyRows;
  /** Told the value of a key that was tapped. Required. */
  onKey(value: string): void;
}

/** On-screen keys that share out the room they are given. They are for fingers, and never take the focus. */
export function TouchKeys({ rows, onKey, ...layout }: TouchKeysProps): ReactNode {
  const face = (key: string | TouchKey, column: number): ReactNode => {
    const { label, value = label, span = 1, primary } = typeof key === 'string' ? ({ label: key } as TouchKey) : key;
    if (label === '') return <Box key={column} flex={span} />;
    // The margin belongs to the key, so that a tap between two keys is not lost.
    return (
      <Box key={column} flex={span} onTap={() => void onKey(value)}>
        <Box
          position="absolute"
          inset={1}
          borderWidth={primary ? 0 : 1}
          borderRadius={3}
          inverse={primary}
          justifyContent="center"
        >
          <Text align="center" wrap="clip">
            {label}
          </Text>
        </Box>
      </Box>
    );
  };
  const line = (keys: TouchKeyRows[number], row: number): ReactNode => (
    <Box key={row} flex={1} flexDirection="row">
      {keys.map(face)}
    </Box>
  );
  return (
    <Box flexGrow={1} {...layout}>
      {rows.map(line)}
    </Box>
  );
}
