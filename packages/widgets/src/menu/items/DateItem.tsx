import { NematicError } from '@nematic/graphics';
import type { ReactNode } from 'react';
import { type DateOrder, dateFormat } from '../editors/field-formats.js';
import { FieldsItem } from './FieldsItem.js';
import type { EditableProps } from './item-props.js';

export interface DateItemProps extends EditableProps<string> {
  /** Shows `2026-12-31`, `31.12.2026` or `12/31/2026`. The value is in the first form always. Default `'ymd'`. */
  order?: DateOrder;
}

/** An item whose value is a date from 1900 to 2199: `'2026-12-31'`. */
export function DateItem({ order = 'ymd', ...props }: DateItemProps): ReactNode {
  if (!['ymd', 'dmy', 'mdy'].includes(order)) {
    throw new NematicError(`<DateItem label="${props.label}"> has order "${order}". Use "ymd", "dmy" or "mdy".`);
  }
  return <FieldsItem {...props} format={dateFormat(order)} />;
}
