import type { InputEvent, Key } from '@nematic/renderer';
import { type ReactNode, useMemo, useState } from 'react';
import { useWords } from '../../words/Words.js';
import { MenuEditor } from '../MenuEditor.js';
import { CursorLine } from './CursorLine.js';
import { ASCII, charactersOf, inSet } from './characters.js';
import { SIDEWAYS, TURN } from './direction.js';
import { keyboardKeys, LITERAL, NEXT_LAYER } from './keyboard-layout.js';
import { type EditorProps, useEdit } from './use-edit.js';
import { useMultiTap } from './use-multi-tap.js';
import { WheelStrip } from './WheelStrip.js';

/** The wheel rests on Done. One way lie the characters, the other way these tools, counted from its end. */
const DONE = 0;
const TOOLS = ['→', '←', '⌫'];
/** A spin must not fly past half the alphabet. */
const TOP_SPEED = 3;

interface TextEditorProps extends EditorProps<string> {
  readonly characters?: string;
  readonly maxLength: number;
  readonly masked?: boolean;
  readonly multiTap?: boolean;
}

/** Edits a text at a caret, where a wheel offers the next character. */
export function TextEditor(props: TextEditorProps): ReactNode {
  const { item, label, characters, maxLength, masked = false, multiTap = true } = props;
  const words = useWords();
  const edit = useEdit(props);
  const set = useMemo(() => [...new Set(charactersOf((characters ?? ASCII).normalize()))], [characters]);
  const taps = useMultiTap(set);
  const [chars, setChars] = useState(() => charactersOf(props.value));
  const [caret, setCaret] = useState(chars.length);
  const [wheel, setWheel] = useState(DONE);
  const [layer, setLayer] = useState(0);
  const faces = ['✓', ...set.map((char) => (char === ' ' ? '␣' : char)), ...TOOLS];
  const tool = wheel > set.length ? faces[wheel] : undefined;

  /** Removes so many characters before the caret, and puts others there. */
  function splice(removed: number, ...added: string[]): void {
    if (added.length > removed && chars.length >= maxLength) {
      edit.refuse(words.tooLong(maxLength));
    } else if (removed <= caret) {
      const next = chars.toSpliced(caret - removed, removed, ...added);
      setChars(next);
      setCaret(caret - removed + added.length);
      edit.preview(next.join(''));
    }
  }

  function insert(char: string | undefined, replaces = false): void {
    if (char === undefined) edit.refuse(words.notAllowed);
    else splice(replaces ? 1 : 0, char);
  }

  const moveCaret = (step: number): void => setCaret(Math.max(0, Math.min(chars.length, caret + step)));

  function onChar(char: string): void {
    const literal = !multiTap && set.includes(char);
    if (char.startsWith(LITERAL)) insert(char.slice(LITERAL.length));
    else if (char === NEXT_LAYER) setLayer(layer + 1);
    else if (char === '\n' || (char === '#' && !literal)) edit.confirm(chars.join(''));
    else if (char === '*' && !literal && chars.length === 0) item.close();
    else if (char === '\b' || (char === '*' && !literal)) splice(1);
    else if (multiTap && /^\d$/.test(char)) {
      const tapped = taps.tap(char, chars.length < maxLength);
      insert(tapped.char, tapped.replaces);
    } else {
      taps.sawKeyboard();
      insert(characters === undefined && !/\p{Cc}/u.test(char) ? char : inSet(char, set));
    }
  }

  function onKey(key: Key, speed: number): void {
    const turn = TURN[key];
    const sideways = SIDEWAYS[key];
    if (turn) setWheel((wheel + turn * Math.min(speed, TOP_SPEED) + faces.length) % faces.length);
    else if (sideways) moveCaret(sideways);
    else if (wheel === DONE) edit.confirm(chars.join(''));
    else if (tool === '⌫') splice(1);
    else if (tool) moveCaret(tool === '←' ? -1 : 1);
    else {
      insert(set[wheel - 1]);
      setWheel(DONE);
    }
  }

  function onInput(event: InputEvent): boolean {
    edit.refuse();
    taps.finish();
    if (event.type === 'char') {
      setWheel(DONE);
      onChar(event.char);
    } else if (event.type === 'key' && event.key !== 'back') onKey(event.key, event.speed);
    else return false;
    return true;
  }

  const shown = masked ? chars.map(() => '*') : chars;
  const hint = tool === '⌫' ? words.delete : `${chars.length}/${maxLength}`;
  const keys = useMemo(() => keyboardKeys(words, set, layer), [words, set, layer]);
  return (
    <MenuEditor item={item} title={label} onInput={onInput} hint={hint} message={edit.message} touchKeys={keys}>
      <CursorLine
        label={label}
        before={shown.slice(0, taps.pending ? caret - 1 : caret)}
        at={taps.pending ? chars[caret - 1] : faces[wheel]}
        after={shown.slice(caret)}
        active={item.focused}
      />
      <WheelStrip faces={faces} at={wheel} />
    </MenuEditor>
  );
}
