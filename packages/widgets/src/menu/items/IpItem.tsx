import type { ReactNode } from 'react';
import { IP_FORMAT } from '../editors/field-formats.js';
import { FieldsItem } from './FieldsItem.js';
import type { EditableProps } from './item-props.js';

export type IpItemProps = EditableProps<string>;

/** An item whose value is an IPv4 address: `'192.168.1.20'`. */
export function IpItem(props: IpItemProps): ReactNode {
  return <FieldsItem {...props} format={IP_FORMAT} />;
}
