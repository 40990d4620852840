import type { DragEvent } from '@nematic/renderer';
import { useRef } from 'react';
import type { MenuState } from '../model/menu-state.js';
import { heightOf, nearestInView, scrollTo } from '../model/scroll.js';

/** A finger is wider than the scroll bar. */
const BAR_REACH_COLUMNS = 3;
/** On a page of fewer screens the bar is no quicker than dragging the rows. */
const BAR_FROM_SCREENS = 4;

/** Scrolls by whole rows under a finger, or through the whole of a long page when the finger is on the bar. */
export function useDragScroll(menu: MenuState): (event: DragEvent) => boolean {
  const drag = useRef<{ onBar: boolean; rest: number }>(undefined);
  return ({ x, y, dx, dy, done }) => {
    const { page, shown, geometry } = menu;
    const { width, rowHeight, display } = geometry;
    const total = heightOf(page);
    const state = drag.current ?? {
      onBar: x - dx >= width - BAR_REACH_COLUMNS * display.charWidth && total > BAR_FROM_SCREENS * shown,
      rest: 0,
    };
    drag.current = done ? undefined : state;
    if (total <= shown || page.opened) return false;

    state.rest -= dy;
    const rows = Math.trunc(state.rest / rowHeight);
    state.rest -= rows * rowHeight;
    const share = (y - rowHeight) / Math.max(1, shown - 2 * rowHeight);
    const barRow = Math.round(((total - shown) * share) / rowHeight);
    if (scrollTo(page, state.onBar ? barRow * rowHeight : page.scroll + rows * rowHeight, shown)) {
      page.moveTo(nearestInView(page, shown) ?? page.focus);
      page.adrift = true;
      menu.publish();
    }
    return true;
  };
}
