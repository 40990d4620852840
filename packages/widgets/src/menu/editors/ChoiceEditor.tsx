import type { InputEvent } from '@nematic/renderer';
import { type ReactNode, useState } from 'react';
import { useWords } from '../../words/Words.js';
import { MenuEditor } from '../MenuEditor.js';
import { stride } from '../model/stride.js';
import { SIDEWAYS, TURN } from './direction.js';
import { SpinLine } from './SpinLine.js';
import { choiceKeys } from './touch-layouts.js';
import { type EditorProps, useEdit } from './use-edit.js';

interface ChoiceEditorProps<Value> extends EditorProps<Value> {
  readonly options: readonly { readonly value: Value; readonly label: string }[];
  readonly wrap?: boolean;
  nameOf(value: Value): string;
}

export function ChoiceEditor<Value>(props: ChoiceEditorProps<Value>): ReactNode {
  const { item, label, options, wrap = false, nameOf } = props;
  const edit = useEdit(props);
  // The value is kept, and not its place, because the options may change while the editor is open.
  const [{ draft }, setDraft] = useState({ draft: props.value });
  const at = options.findIndex((option) => option.value === draft);
  const last = options.length - 1;

  function onInput(event: InputEvent): boolean {
    if (event.type !== 'key' || event.key === 'back') return false;
    edit.refuse();
    const step = TURN[event.key] ?? SIDEWAYS[event.key];
    if (!step) {
      if (at >= 0) edit.confirm(draft);
      else item.close();
    } else if (last >= 0) {
      const wraps = wrap && at === (step > 0 ? last : 0);
      const next = wraps ? last - at : Math.max(0, Math.min(last, at + step * stride(event.speed, last)));
      setDraft({ draft: options[next].value });
      edit.preview(options[next].value);
    }
    return true;
  }

  const longest = options.reduce((best, { label: name }) => (name.length > best.length ? name : best), '');
  return (
    <MenuEditor
      item={item}
      title={label}
      onInput={onInput}
      hint={at < 0 ? undefined : `${at + 1}/${options.length}`}
      message={edit.message}
      touchKeys={choiceKeys(useWords())}
    >
      <SpinLine
        label={label}
        text={nameOf(draft)}
        samples={[longest]}
        lower={wrap || at > 0}
        higher={wrap || at < last}
      />
    </MenuEditor>
  );
}
