import { NematicError } from '@nematic/graphics';
import type { ReactNode } from 'react';
import { NumberEditor } from '../editors/NumberEditor.js';
import { formatNumber, type NumberRange } from '../editors/number-range.js';
import { EditableItem } from './EditableItem.js';
import type { EditableProps } from './item-props.js';

export interface NumberItemProps extends EditableProps<number> {
  /** Default: no limit. */
  min?: number;
  /** Default: no limit. */
  max?: number;
  /** Counted from `min`, or else from 0. It sets the decimals that are shown. Default 1. */
  step?: number;
  /** Follows the value, with no space added. Default: none. */
  unit?: string;
  /** The text for a value. Default: the number, with the step's decimals. */
  format?: (value: number) => string;
  /** Goes on from `max` to `min` and back. Default `false`. */
  wrap?: boolean;
}

/** An item whose value is a number. */
export function NumberItem(props: NumberItemProps): ReactNode {
  const { label, disabled, value, min = -Infinity, max = Infinity, step = 1, unit = '', format } = props;
  const range = { min, max, step };
  const fault = faultOf(value, range);
  if (fault) throw new NematicError(`<NumberItem label="${label}"> ${fault}`);
  const show = (shown: number): string =>
    Number.isFinite(shown) ? (format ? format(shown) : formatNumber(shown, range)) + unit : '--';
  return (
    <EditableItem
      label={label}
      disabled={disabled}
      text={show(value)}
      editor={(item) => <NumberEditor {...props} item={item} range={range} show={show} />}
    />
  );
}

function faultOf(value: number, { min, max, step }: NumberRange): string | undefined {
  for (const [name, given] of Object.entries({ value, min, max, step })) {
    if (typeof given !== 'number') return `has ${name} ${JSON.stringify(given)}. Give it a number, as in ${name}={5}.`;
  }
  if (!(step > 0 && Number.isFinite(step))) return `has step ${step}. Use a number above 0.`;
  return min <= max ? undefined : `has min ${min} and max ${max}. Make min the lower one.`;
}
