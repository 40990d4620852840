import type { ReactNode } from 'react';
import { useWords } from '../../words/Words.js';
import { MenuRow } from '../MenuRow.js';
import { useMenuItem } from '../use-menu-item.js';
import type { ItemProps } from './item-props.js';

export interface ToggleItemProps extends ItemProps {
  /** Required. */
  value: boolean;
  /** Told the other state, at once. Default: none. */
  onChange?: (value: boolean) => void;
  /** The text for a state. Default: the words `on` and `off`. */
  format?: (value: boolean) => string;
}

/** An item that flips between on and off. */
export function ToggleItem({ label, disabled, value, onChange, format }: ToggleItemProps): ReactNode {
  const { on, off } = useWords();
  const item = useMenuItem({ disabled, onSelect: () => onChange?.(!value) });
  return <MenuRow item={item} label={label} value={format ? format(value) : value ? on : off} />;
}
