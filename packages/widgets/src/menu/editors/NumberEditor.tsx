import type { InputEvent } from '@nematic/renderer';
import { type ReactNode, useState } from 'react';
import { useWords } from '../../words/Words.js';
import { MenuEditor } from '../MenuEditor.js';
import { stride } from '../model/stride.js';
import { SIDEWAYS, TURN } from './direction.js';
import { decimalsIn, formatNumber, type NumberRange, nearestStep, stepNumber } from './number-range.js';
import { RangeBar } from './RangeBar.js';
import { SpinLine } from './SpinLine.js';
import { numberKeys } from './touch-layouts.js';
import { typeNumber } from './type-number.js';
import { type EditorProps, useEdit } from './use-edit.js';

interface NumberEditorProps extends EditorProps<number> {
  readonly range: NumberRange;
  readonly wrap?: boolean;
  readonly unit?: string;
  show(value: number): string;
}

export function NumberEditor(props: NumberEditorProps): ReactNode {
  const { item, label, range, wrap = false, unit = '', show } = props;
  const { min, max, step } = range;
  const words = useWords();
  const edit = useEdit(props);
  const [draft, setDraft] = useState(props.value);
  const [typed, setTyped] = useState('');
  const entered = /\d/.test(typed) ? Number(typed) + 0 : undefined;
  const signs = { negative: min < 0, fractional: decimalsIn(range) > 0 };

  function change(next: number): void {
    setTyped('');
    setDraft(next);
    edit.preview(next);
  }

  function confirm(): void {
    setTyped('');
    if (entered === undefined) {
      if (Number.isFinite(draft)) edit.confirm(draft);
      else item.close();
    } else if (entered < min || entered > max) {
      edit.refuse(entered < min ? words.atLeast(show(min)) : words.atMost(show(max)));
    } else {
      // A number between two steps is put right, but not confirmed unseen.
      const nearest = nearestStep(entered, range);
      change(nearest);
      if (nearest === entered) edit.confirm(nearest);
      else edit.refuse(words.inSteps(formatNumber(step, range)));
    }
  }

  function onInput(event: InputEvent): boolean {
    edit.refuse();
    if (event.type === 'char') {
      const next = typeNumber(typed, event.char, signs);
      if (next !== undefined) setTyped(next);
      return next !== undefined;
    }
    if (event.type !== 'key' || event.key === 'back') return false;
    const direction = TURN[event.key] ?? SIDEWAYS[event.key];
    if (!direction) confirm();
    else if (event.key === 'left' && typed !== '') setTyped(typed.slice(0, -1));
    else {
      const from = entered === undefined ? draft : Math.max(min, Math.min(max, entered));
      change(stepNumber(from, direction * stride(event.speed, (max - min) / step), range, wrap));
    }
    return true;
  }

  const limits = [min, max].filter(Number.isFinite).map(show);
  // A dash would read as a third minus in "-30 - -5".
  const through = signs.negative ? ' .. ' : ' - ';
  const stepping = typed === '';
  return (
    <MenuEditor
      item={item}
      title={label}
      onInput={onInput}
      hint={limits.length === 2 ? limits.join(through) : undefined}
      message={edit.message}
      touchKeys={numberKeys(words, signs.negative, signs.fractional)}
    >
      <SpinLine
        label={label}
        text={stepping ? show(draft) : typed + unit}
        samples={limits}
        lower={!stepping || wrap || !(draft <= min)}
        higher={!stepping || wrap || !(draft >= max)}
      />
      {Number.isFinite(max - min) && <RangeBar share={((entered ?? draft) - min) / (max - min)} />}
    </MenuEditor>
  );
}
