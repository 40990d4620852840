import { Box, Icon, type IconName, Text } from 'nematic';
import type { ReactNode } from 'react';
import { STAND_INS } from '../../packages/widgets/src/indicators/icons/built-in-icon.js';
import { CELLS_AND_DOTS, type Section, type Specimen } from './specimen.js';

const NAMES = Object.keys(STAND_INS) as IconName[];
/** As many as a character module has glyphs. */
const AT_A_TIME = 8;

/** Two columns, with the longer names on the left so that they fit 20 cells. */
function IconSheet({ names }: { names: readonly IconName[] }): ReactNode {
  const sorted = names.toSorted((one, other) => other.length - one.length);
  const half = Math.ceil(names.length / 2);
  return (
    <Box flex={1} flexDirection="row" justifyContent="space-around">
      {[sorted.slice(0, half), sorted.slice(half)].map((column) => (
        <Box key={column[0]} justifyContent="space-around">
          {column.map((name) => (
            <Box key={name} flexDirection="row" columnGap="1ch">
              <Icon name={name} />
              <Text>{name}</Text>
            </Box>
          ))}
        </Box>
      ))}
    </Box>
  );
}

function iconSheet(id: string, names: readonly IconName[], caption: string): Specimen {
  return { id, names: ['Icon'], caption, Show: IconSheet, props: { names } };
}

export const LARGE_ICONS = iconSheet('icons', NAMES, 'The large size');

export const ICONS: Section = {
  title: 'Icons',
  page: 'indicators.md#icon',
  modules: CELLS_AND_DOTS,
  specimens: Array.from({ length: Math.ceil(NAMES.length / AT_A_TIME) }, (_, at) =>
    iconSheet(`icons-${at + 1}`, NAMES.slice(at * AT_A_TIME, (at + 1) * AT_A_TIME), 'The small size'),
  ),
};
