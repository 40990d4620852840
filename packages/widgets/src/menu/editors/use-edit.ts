import { useEffect, useLayoutEffect, useState } from 'react';
import { useWords } from '../../words/Words.js';
import type { EditableProps } from '../items/item-props.js';
import type { MenuItemState } from '../use-menu-item.js';

export interface EditorProps<Value> extends EditableProps<Value> {
  readonly item: MenuItemState;
}

export interface Edit<Value> {
  /** Why the last input was refused. */
  readonly message: string | undefined;
  /** With no reason, takes the message away. */
  refuse(reason?: string): void;
  preview(value: Value): void;
  /** Closes the editor and reports the value, unless `validate` refuses it. */
  confirm(value: Value): void;
}

/** What all editors share: previews, validation and confirming. */
export function useEdit<Value>({ item, value, onChange, onPreview, validate }: EditorProps<Value>): Edit<Value> {
  const { notAllowed } = useWords();
  const [message, refuse] = useState<string>();
  const [told] = useState({ original: value, last: value, confirmed: false, onPreview });
  useLayoutEffect(() => {
    told.onPreview = onPreview;
  });
  // An editor may also go with its item or its whole screen, so it is unmounting that takes a preview back.
  useEffect(
    () => () => {
      if (told.confirmed || Object.is(told.last, told.original)) return;
      told.last = told.original;
      told.onPreview?.(told.original);
    },
    [told],
  );

  function preview(next: Value): void {
    if (Object.is(next, told.last)) return;
    told.last = next;
    onPreview?.(next);
  }

  function confirm(next: Value): void {
    const verdict = validate?.(next);
    if (verdict === false || (typeof verdict === 'string' && verdict !== '')) {
      refuse(verdict || notAllowed);
      return;
    }
    preview(next);
    told.confirmed = true;
    item.close();
    onChange?.(next);
  }

  return { message, refuse, preview, confirm };
}
