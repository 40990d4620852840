import { type ReactNode, useLayoutEffect } from 'react';
import { Row } from './frame/Row.js';
import { entryOf, type MenuItemState } from './use-menu-item.js';

export interface MenuRowProps {
  /** What `useMenuItem` returned. Required. */
  item: MenuItemState;
  /** Required. */
  label: string;
  /** Shown at the right, or on a line of its own in a narrow menu. Default: none. */
  value?: string | number;
}

/** The usual look of an item: in round brackets while it is disabled, its value in square ones while it is open. */
export function MenuRow({ item, label, value }: MenuRowProps): ReactNode {
  const entry = entryOf(item);
  useLayoutEffect(() => {
    entry.usesRow = true;
    return () => {
      entry.usesRow = false;
    };
  }, [entry]);
  return (
    <Row
      ref={item.ref}
      onTap={item.onTap}
      focused={item.focused}
      label={item.disabled ? `(${label})` : label}
      value={item.opened && value !== undefined ? `[${value}]` : value}
    />
  );
}
