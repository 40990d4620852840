import type { ReactNode } from 'react';
import { MenuRow } from '../MenuRow.js';
import { useMenuItem } from '../use-menu-item.js';
import type { ItemProps } from './item-props.js';

export interface ActionItemProps extends ItemProps {
  /** Told of `select` or a tap. Default: none. */
  onSelect?: () => void;
  /** Shown at the right. Default: none. */
  value?: string | number;
}

/** An item that does something when it is selected. */
export function ActionItem({ label, disabled, onSelect, value }: ActionItemProps): ReactNode {
  return <MenuRow item={useMenuItem({ disabled, onSelect })} label={label} value={value} />;
}
