import { Box, type BoxHandle, type LayoutProps, type Length, useDisplay, useFocus, useLength } from '@nematic/renderer';
import { type ReactNode, useCallback, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { BackRowContext, GeometryContext, PlaceContext } from './context.js';
import { BackRow } from './frame/BackRow.js';
import { MenuFrame } from './frame/MenuFrame.js';
import { useRoom } from './frame/use-room.js';
import { describeRoom } from './model/geometry.js';
import { handleInput } from './model/handle-input.js';
import { MenuState } from './model/menu-state.js';

export interface MenuProps extends LayoutProps {
  /** Items, and anything else to show between them. Default: none. */
  children?: ReactNode;
  /** Shown where the menu has 4 lines or more. Default: none. */
  title?: string;
  /** Goes on from the last item to the first and back, in submenus too. Default `false`. */
  wrap?: boolean;
  /** Ends each submenu with a row that leaves it. Default `true`. */
  backRow?: boolean;
  /** Told of `back` at the top level, which then has a Back row too. Default: none, so the key is passed on. */
  onBack?: () => void;
  /** The height of a row on a graphic module. Default `'1lh'`, or more if all rows then fit: `'2lh'` on a touch panel. */
  rowHeight?: Length;
  /** Takes the display's focus when it first appears. Default `false`. */
  autoFocus?: boolean;
}

/** A scrolling column of items, with their submenus and editors. It fills the room that it is given. */
export function Menu(props: MenuProps): ReactNode {
  const { children, title = '', wrap = false, backRow = true, onBack, rowHeight, autoFocus, ...layout } = props;
  const display = useDisplay();
  const box = useRef<BoxHandle>(null);
  const { width, height, props: boxProps } = useRoom(layout, box);
  const [roomy, setRoomy] = useState(0);
  const rowDots = useLength()(rowHeight ?? roomy);
  const geometry = useMemo(() => describeRoom(display, width, height, rowDots), [display, width, height, rowDots]);
  const [place] = useState(() => {
    const made = new MenuState(geometry);
    return { menu: made, page: made.root };
  });
  const { menu, page } = place;
  const { focused, ref: focusRef } = useFocus({ autoFocus, onInput: (event) => handleInput(menu, event) });
  const ref = useCallback(
    (handle: BoxHandle | null) => {
      box.current = handle;
      focusRef(handle);
    },
    [focusRef],
  );
  useLayoutEffect(() => {
    menu.onBack = onBack;
    menu.wrap = wrap;
  });
  useLayoutEffect(() => {
    menu.active = focused;
    menu.root.title = title;
    menu.unsettle();
  }, [menu, focused, title]);
  const adapts = rowHeight === undefined;
  const onSettled = useCallback(() => {
    const dots = adapts ? menu.roomyRowHeight : 0;
    if (dots !== undefined) setRoomy(dots);
  }, [menu, adapts]);

  return (
    <Box ref={ref} {...boxProps}>
      <GeometryContext value={geometry}>
        <BackRowContext value={backRow}>
          <PlaceContext value={place}>
            <MenuFrame menu={menu} leavable={onBack !== undefined} onSettled={onSettled}>
              <Box ref={page.ref} onLayout={menu.unsettle} onReorder={menu.unsettle}>
                {children}
                {onBack && backRow && <BackRow />}
              </Box>
            </MenuFrame>
          </PlaceContext>
        </BackRowContext>
      </GeometryContext>
    </Box>
  );
}
