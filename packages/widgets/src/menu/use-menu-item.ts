import type { BoxHandle, InputEvent } from '@nematic/renderer';
import { useState } from 'react';
import type { Entry } from './model/page.js';
import { useEntry } from './use-entry.js';

export interface MenuItemOptions {
  /** The focus passes it by, and it closes if it is open. Default `false`. */
  readonly disabled?: boolean;
  /** Told of `select` or a tap. Default: none. */
  readonly onSelect?: () => void;
  /** Sees keys and characters before the menu while it has the focus. Return `true` to take one. Default: none. */
  readonly onInput?: (event: InputEvent) => unknown;
}

export interface MenuItemState {
  readonly focused: boolean;
  readonly disabled: boolean;
  /** It holds the menu's input, from `open()` until `close()`, or a `select` or `back` that it does not take. */
  readonly opened: boolean;
  open(): void;
  close(): void;
  /** For the item's own `Box`, if it draws no `MenuRow`: they give it its place in the order, and taps. */
  readonly ref: (box: BoxHandle | null) => void;
  readonly onTap: () => void;
}

const ENTRY = Symbol('entry');

/** The entry behind an item, for the components that give it a page. */
export function entryOf(item: MenuItemState): Entry {
  return (item as MenuItemState & { [ENTRY]: Entry })[ENTRY];
}

/** Makes a component an item of the menu around it. Draw it with `MenuRow`, and its editor with `MenuEditor`. */
export function useMenuItem({ disabled = false, onSelect, onInput }: MenuItemOptions = {}): MenuItemState {
  const { menu, entry, highlight, opened, ref } = useEntry(
    disabled ? 0 : 1,
    {
      onSelect: onSelect && (() => onSelect()),
      onInput,
    },
    'item',
  );
  const [{ open, close, onTap }] = useState(() => ({
    open: () => menu.open(entry),
    close: () => menu.close(entry),
    onTap: () => menu.pick({ entry, index: 0 }),
  }));
  const item = { focused: highlight >= 0, disabled, opened, open, close, ref, onTap, [ENTRY]: entry };
  return item;
}
