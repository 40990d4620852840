import type { ReactNode } from 'react';
import { MenuRow } from '../MenuRow.js';
import { type MenuItemState, useMenuItem } from '../use-menu-item.js';
import type { ItemProps } from './item-props.js';

interface EditableItemProps extends ItemProps {
  readonly text: string;
  readonly editor: (item: MenuItemState) => ReactNode;
}

/** A row that opens an editor. The editor exists only while it is open, so each time it starts from the value. */
export function EditableItem({ label, disabled, text, editor }: EditableItemProps): ReactNode {
  const item: MenuItemState = useMenuItem({ disabled, onSelect: () => item.open() });
  return (
    <>
      <MenuRow item={item} label={label} value={text} />
      {item.opened && editor(item)}
    </>
  );
}
