import type { BoxHandle } from '@nematic/renderer';
import { useLayoutEffect, useState } from 'react';
import { usePlace } from './context.js';
import type { MenuState } from './model/menu-state.js';
import type { Entry } from './model/page.js';

interface Joined {
  readonly menu: MenuState;
  readonly entry: Entry;
  /** Which of its rows is highlighted, or -1. */
  readonly highlight: number;
  readonly opened: boolean;
  readonly ref: (box: BoxHandle | null) => void;
}

/** Makes a component an entry of the page around it. */
export function useEntry(
  stops: number,
  { onSelect, onInput, onView }: Pick<Entry, 'onSelect' | 'onInput' | 'onView'>,
  kind: 'item' | 'list' | 'back',
): Joined {
  const { menu, page } = usePlace();
  const [highlight, setHighlight] = useState(-1);
  const [opened, setOpened] = useState(false);
  const [{ entry, ref }] = useState(() => {
    const made: Entry = {
      page,
      isBack: kind === 'back',
      usesRow: kind !== 'item',
      box: null,
      stops,
      setHighlight,
      setOpened,
    };
    const attach = (box: BoxHandle | null): void => {
      made.box = box;
    };
    return { entry: made, ref: attach };
  });
  useLayoutEffect(() => {
    entry.onSelect = onSelect;
    entry.onInput = onInput;
    entry.onView = onView;
  });
  useLayoutEffect(() => {
    entry.stops = stops;
    entry.page.members.add(entry);
    menu.unsettle();
    return () => {
      entry.page.members.delete(entry);
      menu.unsettle();
    };
  }, [menu, entry, stops]);
  return { menu, entry, highlight, opened, ref };
}
