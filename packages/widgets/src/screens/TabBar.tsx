import { Box, Text, useDisplay } from '@nematic/renderer';
import { type ReactNode, useState } from 'react';
import { type Size, sizeOf } from './size-of.js';

interface TabBarProps {
  labels: readonly string[];
  /** The index of the chosen tab. */
  at: number;
  focused: boolean;
  /** The index may be one past either end. */
  onChoose(index: number): void;
}

/** A large bar is three lines high, with its labels on the second so as to stay on the grid. */
const HEIGHTS = { cells: '1lh', small: '1.5lh', medium: '1.5lh', large: '3lh' } as const;

/** All the labels side by side if they fit, or else the chosen one and its number. */
export function TabBar(props: TabBarProps): ReactNode {
  const display = useDisplay();
  const [width, setWidth] = useState(display.width);
  const size = sizeOf(display);
  const letters = props.labels.reduce((sum, label) => sum + [...label].length, 0);
  const margins = size === 'large' ? 2 * props.labels.length : props.labels.length + 1;
  const fits = (letters + margins) * display.charWidth <= width;
  const Bar = size === 'cells' ? CellBar : DotBar;
  return (
    <Box flexDirection="row" height={HEIGHTS[size]} overflow="hidden" onLayout={(rect) => setWidth(rect.width)}>
      {props.labels.length > 0 && <Bar {...props} fits={fits} size={size} columns={width / display.charWidth} />}
    </Box>
  );
}

interface BarProps extends TabBarProps {
  fits: boolean;
  size: Size;
  columns: number;
}

/** The fewest columns that leave room for a tab's number beside its label. */
const NUMBER_FROM = 12;

function CellBar({ labels, at, focused, fits, columns }: BarProps): ReactNode {
  const [open, close] = focused ? '<>' : '[]';
  if (fits) {
    const before = (index: number): string => (index === at ? open : index === at + 1 ? close : ' ');
    return <Text wrap="clip">{[...labels, ''].map((label, index) => before(index) + label).join('')}</Text>;
  }
  return (
    <>
      <Text flexShrink={0}>{open}</Text>
      <Text wrap={focused ? 'marquee' : 'clip'}>{labels[at]}</Text>
      <Text flexShrink={0} flexGrow={1}>
        {close}
      </Text>
      {columns >= NUMBER_FROM && <Text flexShrink={0} wrap="clip">{` ${at + 1}/${labels.length}`}</Text>}
    </>
  );
}

function DotBar({ labels, at, focused, fits, size, columns, onChoose }: BarProps): ReactNode {
  const large = size === 'large';
  const head = (label: string, index: number, grows: boolean): ReactNode => {
    const chosen = index === at;
    const side = Number(chosen && !focused);
    const bottom = Number(!chosen);
    return (
      <Box
        key={index}
        flexGrow={grows ? 1 : 0}
        flexShrink={grows ? 1 : 0}
        paddingTop={large ? 7 : 0}
        paddingBottom={large ? 7 : 1}
        onTap={() => onChoose(index)}
      >
        <Box
          flex={1}
          justifyContent="center"
          inverse={chosen && focused}
          borderWidth={side}
          borderBottomWidth={bottom}
          paddingTop={1 - side}
          paddingBottom={1 - bottom}
          paddingX={grows ? 1 - side : large ? '2ch' : 2}
        >
          <Text align="center" wrap={chosen && focused ? 'marquee' : 'truncate'}>
            {label}
          </Text>
        </Box>
      </Box>
    );
  };
  if (fits) return labels.map((label, index) => head(label, index, true));
  const number = columns >= NUMBER_FROM + 4 ? ` ${at + 1}/${labels.length}` : '';
  return [head('◀', at - 1, false), head(labels[at] + number, at, true), head('▶', at + 1, false)];
}
