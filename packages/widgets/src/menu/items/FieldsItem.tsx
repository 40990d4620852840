import { NematicError } from '@nematic/graphics';
import type { ReactNode } from 'react';
import { FieldsEditor } from '../editors/FieldsEditor.js';
import { type FieldFormat, showFields } from '../editors/fields.js';
import { EditableItem } from './EditableItem.js';
import type { EditableProps } from './item-props.js';

interface FieldsItemProps extends EditableProps<string> {
  readonly format: FieldFormat;
}

/** What the time, date and address items have in common. */
export function FieldsItem(props: FieldsItemProps): ReactNode {
  const { label, disabled, value, format } = props;
  if (typeof value !== 'string') {
    throw new NematicError(`The value of "${label}" must be a string, such as "${format.join(format.start)}".`);
  }
  return (
    <EditableItem
      label={label}
      disabled={disabled}
      text={showFields(format, value)}
      editor={(item) => <FieldsEditor key={format.start.join()} {...props} item={item} />}
    />
  );
}
