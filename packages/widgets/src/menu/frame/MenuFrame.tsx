import { Box, Text } from '@nematic/renderer';
import { type ReactNode, useLayoutEffect, useReducer, useState } from 'react';
import { useWords } from '../../words/Words.js';
import { useGeometry } from '../context.js';
import { gapAbove, headroom } from '../model/geometry.js';
import type { MenuState, View } from '../model/menu-state.js';
import { ScrollBar, scrollBarWidth } from '../ScrollBar.js';
import { TitleBar } from './TitleBar.js';
import { useDragScroll } from './use-drag-scroll.js';

const UNMEASURED: View = {
  title: '',
  nested: false,
  editing: false,
  origin: 0,
  total: 0,
  shown: 0,
  offset: 0,
  atTop: false,
};

/** Dots between a small title and the rows, where the page has room to spare. */
const TITLE_GAP = 3;

interface MenuFrameProps {
  readonly menu: MenuState;
  readonly leavable: boolean;
  /** Told after each settling. */
  onSettled(): void;
  /** The column of all pages. It is the same element while only the view changes, so React passes it by. */
  readonly children: ReactNode;
}

/** The title, the window onto the present page, and the scroll bar. */
export function MenuFrame({ menu, leavable, onSettled, children }: MenuFrameProps): ReactNode {
  const geometry = useGeometry();
  const { display, width, height, stacked } = geometry;
  const { empty } = useWords();
  const [view, setView] = useState(UNMEASURED);
  const [disturbances, unsettle] = useReducer((count: number) => count + 1, 0);
  const onDrag = useDragScroll(menu);
  useLayoutEffect(() => {
    menu.onView = setView;
    menu.onUnsettled = unsettle;
    menu.geometry = geometry;
    if (disturbances === 0) {
      unsettle();
      return;
    }
    menu.settle();
    onSettled();
  }, [menu, geometry, onSettled, disturbances]);

  const { title, nested, editing, origin, total, shown, offset, atTop } = view;
  const scrolls = total > shown;
  // Where rows take two lines, the arrow has the corner that the value leaves free.
  const inCorner = stacked && display.cells;
  const barHeight = inCorner ? display.lineHeight : shown;
  const windowWidth = width - (scrolls && !inCorner ? scrollBarWidth(display) : 0);
  // The top row's highlight reaches this far out of the window. Only a full page takes that from its title's line.
  const above = editing ? 0 : headroom(geometry);
  const lowered = title === '' ? above : total < shown ? above * TITLE_GAP : 0;
  return (
    <Box position="absolute" width={width} height={height} overflow="hidden">
      {title !== '' && <TitleBar title={title} onBack={nested || leavable ? menu.back : undefined} />}
      <Box height={shown} marginTop={editing ? 0 : gapAbove(geometry) + lowered} onDrag={onDrag}>
        <Box width={windowWidth} height={Math.min(shown, total)} overflow="scroll" scrollY={origin + offset}>
          {children}
        </Box>
        {above > 0 && <Box position="absolute" top={-above} width={windowWidth} height={above} inverse={atTop} />}
        {scrolls && (
          <ScrollBar
            total={total}
            shown={shown}
            offset={offset}
            position="absolute"
            right={0}
            bottom={0}
            height={barHeight}
          />
        )}
        {total === 0 && view !== UNMEASURED && (
          <Text align="center" wrap="clip">
            {empty}
          </Text>
        )}
      </Box>
    </Box>
  );
}
