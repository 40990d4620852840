import { NematicError } from '@nematic/graphics';
import type { ReactNode } from 'react';
import { ChoiceEditor } from '../editors/ChoiceEditor.js';
import { EditableItem } from './EditableItem.js';
import type { EditableProps } from './item-props.js';

export interface ChoiceOption<Value> {
  readonly value: Value;
  readonly label: string;
}

export interface ChoiceItemProps<Value> extends EditableProps<Value> {
  /** Strings, numbers, or values of any kind with a label. Required. */
  options: readonly (NoInfer<Value & (string | number)> | ChoiceOption<NoInfer<Value>>)[];
  /** Goes on from the last option to the first and back. Default `false`. */
  wrap?: boolean;
}

/** An item whose value is one of a list. */
export function ChoiceItem<Value>(props: ChoiceItemProps<Value>): ReactNode {
  const { label, disabled, value } = props;
  if (!Array.isArray(props.options)) {
    throw new NematicError(`<ChoiceItem label="${label}"> needs "options", such as options={['Low', 'High']}.`);
  }
  const options = props.options.map((option) =>
    typeof option === 'object' && option !== null ? option : { value: option, label: String(option) },
  ) as ChoiceOption<Value>[];
  const nameOf = (wanted: Value): string =>
    options.find((option) => option.value === wanted)?.label ?? String(wanted ?? '--');
  return (
    <EditableItem
      label={label}
      disabled={disabled}
      text={nameOf(value)}
      editor={(item) => <ChoiceEditor {...props} item={item} options={options} nameOf={nameOf} />}
    />
  );
}
