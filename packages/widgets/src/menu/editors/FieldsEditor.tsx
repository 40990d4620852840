import type { InputEvent } from '@nematic/renderer';
import { type ReactNode, useState } from 'react';
import { useWords } from '../../words/Words.js';
import { MenuEditor } from '../MenuEditor.js';
import { stride } from '../model/stride.js';
import { CursorLine } from './CursorLine.js';
import { SIDEWAYS, TURN } from './direction.js';
import { type FieldFormat, firstFault, showField, stepField } from './fields.js';
import { fieldKeys } from './touch-layouts.js';
import { type EditorProps, useEdit } from './use-edit.js';

const SEPARATORS = /^[.,:/ -]$/;

interface Draft {
  readonly values: readonly number[];
  readonly at: number;
  /** The digits typed into the present field. */
  readonly typed: string;
}

interface FieldsEditorProps extends EditorProps<string> {
  readonly format: FieldFormat;
}

/** Edits a time, date or address one number at a time. */
export function FieldsEditor(props: FieldsEditorProps): ReactNode {
  const { item, label, format } = props;
  const words = useWords();
  const edit = useEdit(props);
  const [opening] = useState(() => ({ value: props.value, values: format.parse(props.value) }));
  const [{ values, at, typed }, setDraft] = useState<Draft>({
    values: opening.values ?? format.start,
    at: 0,
    typed: '',
  });
  const fields = format.fields(values);
  const last = fields.length - 1;
  const limitsOf = format.strict ?? format.fields;
  // A value that was not changed keeps its own spelling.
  const textOf = (all: readonly number[]): string =>
    opening.values?.every((value, index) => value === all[index]) ? opening.value : format.join(all);

  function change(draft: Draft): void {
    setDraft(draft);
    if (firstFault(limitsOf(draft.values), draft.values) < 0) edit.preview(textOf(draft.values));
  }

  function goTo(field: number): void {
    setDraft({ values, at: Math.max(0, Math.min(last, field)), typed: '' });
  }

  function confirm(): void {
    const limits = limitsOf(values);
    const fault = firstFault(limits, values);
    goTo(fault < 0 ? at : fault);
    if (fault < 0) edit.confirm(textOf(values));
    else if (values[fault] < limits[fault].min) edit.refuse(words.atLeast(String(limits[fault].min)));
    else edit.refuse(words.atMost(String(limits[fault].max)));
  }

  /** A full field is left by the next digit, and not at once, so that a separator may come between or not. */
  function typeDigit(digit: string): void {
    const full = typed.length === fields[at].digits;
    const field = full ? Math.min(last, at + 1) : at;
    const digits = full ? digit : typed + digit;
    // A field of words, such as AM and PM, takes 1 and 2.
    const value = fields[field].digits === 1 ? Number(Number(digit) > 1) : Number(digits);
    change({ values: values.with(field, value), at: field, typed: digits });
  }

  function onInput(event: InputEvent): boolean {
    edit.refuse();
    if (event.type === 'char') {
      if (/^\d$/.test(event.char)) typeDigit(event.char);
      else if (SEPARATORS.test(event.char)) goTo(at + 1);
      else if (event.char === '\n') confirm();
      else return false;
      return true;
    }
    if (event.type !== 'key' || event.key === 'back') return false;
    const turn = TURN[event.key];
    const steps = turn && turn * stride(event.speed, fields[at].max - fields[at].min);
    if (steps) change({ values: stepField(format, values, at, steps), at, typed: '' });
    else if (event.key === 'select' && at === last) confirm();
    else goTo(at + (SIDEWAYS[event.key] ?? 1));
    return true;
  }

  const texts = fields.map((field, index) => field.prefix + showField(field, values[index]));
  const { prefix, min, max, digits } = fields[at];
  return (
    <MenuEditor
      item={item}
      title={label}
      onInput={onInput}
      hint={digits > 1 ? `${min} - ${max}` : undefined}
      message={edit.message}
      touchKeys={fieldKeys(words)}
    >
      <CursorLine
        label={label}
        before={[...(texts.slice(0, at).join('') + prefix)]}
        at={texts[at].slice(prefix.length)}
        after={[...texts.slice(at + 1).join('')]}
        active={item.focused}
        sample={fields.map((field) => field.prefix + showField(field, field.max)).join('')}
      />
    </MenuEditor>
  );
}
