import type { ReactNode } from 'react';
import { MenuRow } from '../MenuRow.js';
import { useMenuItem } from '../use-menu-item.js';
import type { ItemProps } from './item-props.js';

export interface ValueItemProps<Value> extends ItemProps {
  /** `null`, `undefined` and `NaN` show as `--`, for a reading that has not come. Required. */
  value: Value | null | undefined;
  /** Follows the value, with no space added. Default: none. */
  unit?: string;
  /** The text for a value. Default: as it is, and a number with at most 3 decimals. */
  format?: (value: Value) => string;
}

/** A reading that cannot be edited. It takes the focus, so that it can be scrolled to and read in full. */
export function ValueItem<Value>({ label, disabled, value, unit = '', format }: ValueItemProps<Value>): ReactNode {
  const missing = value === null || value === undefined || Number.isNaN(value);
  const text = missing ? '--' : (format ?? plain)(value) + unit;
  return <MenuRow item={useMenuItem({ disabled })} label={label} value={text} />;
}

function plain(value: unknown): string {
  return String(typeof value === 'number' ? Number(value.toFixed(3)) : value);
}
