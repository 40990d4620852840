import { NematicError } from '@nematic/graphics';
import { Box } from '@nematic/renderer';
import {
  isValidElement,
  memo,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffectEvent,
  useLayoutEffect,
  useState,
} from 'react';
import { PlaceContext, useGeometry } from './context.js';
import { Row } from './frame/Row.js';
import { Menu, type MenuProps } from './Menu.js';
import type { MenuState } from './model/menu-state.js';
import type { Entry } from './model/page.js';
import { useEntry } from './use-entry.js';

/** Layout works in 32-bit floats, which hold whole numbers of dots exactly up to here. */
const MAX_DOTS = 2 ** 24;

/** A label, a label with a value, or an element of your own. */
export type ListRow = string | number | { readonly label: string; readonly value?: string | number } | ReactElement;

interface RowsProps {
  /** How many rows there are. Required. */
  count: number;
  /** Gives the row at an index from 0. It is asked only for rows in view. Required. */
  renderRow: (index: number, focused: boolean) => ListRow;
  /** Told of `select` or a tap on a row. Default: none. */
  onSelect?: (index: number) => void;
  /** Told when a row gets the highlight. Default: none. */
  onHighlight?: (index: number) => void;
}

export interface ListProps extends RowsProps, Omit<MenuProps, 'children'> {}

/** Any number of rows, of which only those in view exist. Alone it is a menu; inside one, its rows join the items. */
export function List({ count, renderRow, onSelect, onHighlight, ...menuProps }: ListProps): ReactNode {
  const rows = <Rows count={count} renderRow={renderRow} onSelect={onSelect} onHighlight={onHighlight} />;
  return useContext(PlaceContext) ? rows : <Menu {...menuProps}>{rows}</Menu>;
}

function Rows({ count, renderRow, onSelect, onHighlight }: RowsProps): ReactNode {
  const { rowHeight, height } = useGeometry();
  const most = Math.floor(MAX_DOTS / rowHeight);
  if (!Number.isInteger(count) || count < 0 || count > most) {
    throw new NematicError(`<List> has count ${count}. Use a whole number from 0 to ${most}.`);
  }
  if (typeof renderRow !== 'function') {
    throw new NematicError('<List> needs "renderRow", such as renderRow={(index) => names[index]}.');
  }
  const [top, setTop] = useState(0);
  const onView = (dots: number): void => setTop(Math.floor(dots / rowHeight));
  const { menu, entry, highlight, ref } = useEntry(count, { onSelect, onView }, 'list');
  const tell = useEffectEvent((index: number) => onHighlight?.(index));
  useLayoutEffect(() => {
    if (highlight >= 0) tell(highlight);
  }, [highlight]);

  // A row keeps its slot while it is in view, and one that leaves hands its slot to the one that comes.
  const slots = Math.min(count, Math.ceil(height / rowHeight) + 1);
  const first = Math.max(0, Math.min(top, count - slots));
  const slot = (_: unknown, at: number): ReactNode => {
    const index = first + ((((at - first) % slots) + slots) % slots);
    return (
      <Slot key={at} menu={menu} entry={entry} index={index} focused={index === highlight} renderRow={renderRow} />
    );
  };
  return (
    <Box ref={ref} height={count * rowHeight}>
      {Array.from({ length: slots }, slot)}
    </Box>
  );
}

interface SlotProps extends Pick<RowsProps, 'renderRow'> {
  readonly menu: MenuState;
  readonly entry: Entry;
  readonly index: number;
  readonly focused: boolean;
}

const Slot = memo(function Slot({ menu, entry, index, focused, renderRow }: SlotProps): ReactNode {
  const { rowHeight } = useGeometry();
  const row = renderRow(index, focused);
  // An element is keyed by its row, so that its state does not pass to the next row in this slot.
  const { label, value } = isValidElement(row)
    ? { label: <Box key={index}>{row}</Box>, value: undefined }
    : typeof row === 'object' && row !== null
      ? row
      : { label: row ?? '', value: undefined };
  return (
    <Box position="absolute" width="100%" scrollY={-index * rowHeight}>
      <Row label={label} value={value} focused={focused} onTap={() => menu.pick({ entry, index })} />
    </Box>
  );
});
