import { useLayoutEffect, useState } from 'react';
import { type Place, usePlace } from './context.js';
import { Page } from './model/page.js';
import { entryOf, type MenuItemState } from './use-menu-item.js';

/**
 * Gives an item the page that it opens. A page is laid out in the menu's column, just below its item, and the menu
 * scrolls to it. So it keeps the item's context, and opening it renders none of the other rows.
 */
export function useInnerPage(item: MenuItemState): Place {
  const { menu } = usePlace();
  const entry = entryOf(item);
  const [place] = useState(() => ({ menu, page: new Page() }));
  useLayoutEffect(() => {
    entry.inner = place.page;
    place.menu.unsettle();
    return () => {
      entry.inner = undefined;
      place.menu.unsettle();
    };
  }, [entry, place]);
  return place;
}
