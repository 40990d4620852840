import type { ReactNode } from 'react';
import { useWords } from '../../words/Words.js';
import { timeFormat } from '../editors/field-formats.js';
import { FieldsItem } from './FieldsItem.js';
import type { EditableProps } from './item-props.js';

export interface TimeItemProps extends EditableProps<string> {
  /** Has seconds. Default: if the value has them. */
  seconds?: boolean;
  /** Shows a 12-hour clock. The value stays in 24 hours. Default `false`. */
  hour12?: boolean;
}

/** An item whose value is a time of day: `'07:30'` or `'07:30:15'`. */
export function TimeItem({ seconds, hour12, ...props }: TimeItemProps): ReactNode {
  const words = useWords();
  return <FieldsItem {...props} format={timeFormat(seconds ?? /:.*:/.test(props.value), hour12 ? words : undefined)} />;
}
