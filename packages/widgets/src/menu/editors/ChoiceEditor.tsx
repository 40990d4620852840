import type { InputEvent } from '@nematic/renderer';
import { type ReactNode, useState } from 'react';
import { useWords } from '../../words/Words.js';
import { useGeometry } from '../context.js';
import { MenuEditor } from '../MenuEditor.js';
import { stride } from '../model/stride.js';
import { SIDEWAYS, TURN } from './direction.js';
import { SpinLine } from './SpinLine.js';
import { choiceKeys, PICK } from './touch-layouts.js';
import { type EditorProps, useEdit } from './use-edit.js';

interface ChoiceEditorProps<Value> extends EditorProps<Value> {
  readonly options: readonly { readonly value: Value; readonly label: string }[];
  readonly wrap?: boolean;
  nameOf(value: Value): string;
}

export function ChoiceEditor<Value>(props: ChoiceEditorProps<Value>): ReactNode {
  const { item, label, options, wrap = false, nameOf } = props;
  const words = useWords();
  const { columns } = useGeometry();
  const edit = useEdit(props);
  // The value is kept, and not its place, because the options may change while the editor is open.
  const [{ draft }, setDraft] = useState({ draft: props.value });
  const at = options.findIndex((option) => option.value === draft);
  const last = options.length - 1;

  function choose(index: number): void {
    setDraft({ draft: options[index].value });
    edit.preview(options[index].value);
  }

  function onInput(event: InputEvent): boolean {
    edit.refuse();
    if (event.type === 'char' && event.char.length > 1 && event.char.startsWith(PICK)) {
      choose(Number(event.char.slice(PICK.length)));
      return true;
    }
    if (event.type !== 'key' || event.key === 'back') return false;
    const step = TURN[event.key] ?? SIDEWAYS[event.key];
    if (!step) {
      if (at >= 0) edit.confirm(draft);
      else item.close();
    } else if (last >= 0) {
      const wraps = wrap && at === (step > 0 ? last : 0);
      choose(wraps ? last - at : Math.max(0, Math.min(last, at + step * stride(event.speed, last))));
    }
    return true;
  }

  const labels = options.map((option) => option.label);
  const longest = labels.reduce((best, name) => (name.length > best.length ? name : best), '');
  return (
    <MenuEditor
      item={item}
      title={label}
      onInput={onInput}
      hint={at < 0 ? undefined : `${at + 1}/${options.length}`}
      message={edit.message}
      touchKeys={choiceKeys(words, labels, at, columns)}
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
