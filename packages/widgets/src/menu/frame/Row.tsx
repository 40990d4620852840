import { Box, type BoxHandle, Text } from '@nematic/renderer';
import { type ReactNode, useMemo } from 'react';
import { useGeometry } from '../context.js';
import { type Geometry, GRID_LINE, headroom, ONE_LINE_FROM_COLUMNS } from '../model/geometry.js';
import { scrollBarWidth } from '../ScrollBar.js';
import { oneLine } from './one-line.js';
import { textWidth } from './text-width.js';

/** The share of a row that a label keeps, however long its value is. */
const LABEL_SHARE = 0.4;

interface RowProps {
  /** An element is drawn in place of both texts. */
  readonly label: ReactNode;
  readonly value?: string | number;
  readonly focused: boolean;
  readonly ref?: (box: BoxHandle | null) => void;
  readonly onTap: () => void;
}

/** One row of a menu or list. Its focus changes no size, so moving the highlight needs no layout. */
export function Row({ label, value, focused, ref, onTap }: RowProps): ReactNode {
  const geometry = useGeometry();
  const { display, stacked, rowHeight } = geometry;
  const { cells, charWidth } = display;
  const plain = typeof label === 'string' || typeof label === 'number';
  const words = plain ? label : '';
  const { left, right, crowded, valueMax } = useMemo(() => fit(geometry, words, value), [geometry, words, value]);
  // An ellipsis would cost a character module a cell and a glyph.
  const wrap = focused && crowded ? 'marquee' : cells ? 'clip' : 'truncate';
  const padding = paddingOf(geometry);
  const above = headroom(geometry);
  return (
    <Box
      ref={ref}
      onTap={onTap}
      inverse={focused && !cells}
      height={rowHeight}
      paddingLeft={padding}
      paddingRight={cells ? 0 : padding}
      flexDirection={stacked ? 'column' : 'row'}
      alignItems={stacked ? 'stretch' : 'center'}
    >
      {above > 0 && <Box position="absolute" top={-above} left={0} right={0} height={above} opaque={focused} />}
      {cells && (
        <Text position="absolute" left={0} top={0}>
          {focused ? '>' : ' '}
        </Text>
      )}
      {plain ? (
        <Text wrap={wrap} flex={stacked ? undefined : 1}>
          {left}
        </Text>
      ) : (
        <Box flex={1} height={rowHeight} justifyContent="center" overflow="hidden">
          {label}
        </Box>
      )}
      {right !== '' && (
        <Text
          wrap={wrap}
          align="right"
          marginLeft={stacked ? (cells ? -charWidth : 0) : charWidth}
          marginRight={stacked && cells ? charWidth : 0}
          maxWidth={stacked ? undefined : valueMax}
        >
          {right}
        </Text>
      )}
    </Box>
  );
}

/** A whole cell where there is a marker, or where text must stay on the controller's grid. */
function paddingOf({ display }: Geometry): number {
  return display.cells || display.lineHeight >= GRID_LINE ? display.charWidth : 2;
}

interface Fit {
  readonly left: string;
  readonly right: string;
  /** The texts may not fit. Only then does the focus change their wrap, which has them laid out anew. */
  readonly crowded: boolean;
  readonly valueMax: number | undefined;
}

function fit(geometry: Geometry, label: string | number, value: string | number | undefined): Fit {
  const { display, width, stacked, columns } = geometry;
  const { font, charWidth, cells } = display;
  const [left, right] = [oneLine(label), oneLine(value)];
  const [leftWidth, rightWidth] = [textWidth(left, font), textWidth(right, font)];
  const room = width - paddingOf(geometry) * (cells ? 1 : 2) - scrollBarWidth(display);
  const needed = stacked ? Math.max(leftWidth, rightWidth) : leftWidth + rightWidth + (rightWidth && charWidth);
  const kept = Math.min(leftWidth, Math.floor((room * LABEL_SHARE) / charWidth) * charWidth);
  const crowded = needed > room;
  // Two or three cells for each text would show neither.
  if (crowded && !stacked && columns < ONE_LINE_FROM_COLUMNS && left !== '') {
    return { left: `${left} ${right}`.trimEnd(), right: '', crowded, valueMax: undefined };
  }
  // A row that is one cell over may yet fit, where the page needs no scroll bar.
  const valueMax = needed > room + scrollBarWidth(display) ? room - kept - charWidth : undefined;
  return { left, right, crowded, valueMax };
}
