import { NematicError } from '@nematic/graphics';
import type { ReactNode } from 'react';
import { TextEditor } from '../editors/TextEditor.js';
import { EditableItem } from './EditableItem.js';
import type { EditableProps } from './item-props.js';

/** The row does not give away a secret's length. */
const MASK = '****';

export interface TextItemProps extends EditableProps<string> {
  /** The characters that can be entered, in the encoder's order. Default: ASCII, and whatever a keyboard types. */
  characters?: string;
  /** In characters. A longer value is never cut, but cannot grow. Default 32. */
  maxLength?: number;
  /** Shows stars in place of all but the character being chosen. Default `false`. */
  masked?: boolean;
  /** Repeated taps on a keypad's digit give its letters, `*` deletes and `#` confirms. Default `true`. */
  multiTap?: boolean;
}

/** An item whose value is a line of text. */
export function TextItem(props: TextItemProps): ReactNode {
  const { label, disabled, value, masked, maxLength = 32 } = props;
  if (typeof value !== 'string') throw new NematicError(`The value of "${label}" must be a string, such as "".`);
  return (
    <EditableItem
      label={label}
      disabled={disabled}
      text={value === '' ? '--' : masked ? MASK : value}
      editor={(item) => <TextEditor {...props} item={item} maxLength={maxLength} />}
    />
  );
}
