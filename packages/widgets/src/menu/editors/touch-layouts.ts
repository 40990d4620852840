import type { WordList } from '../../words/english.js';
import type { TouchKey, TouchKeyRows } from '../TouchKeys.js';

const RAISE: TouchKey = { label: '▲', value: 'up' };
const LOWER: TouchKey = { label: '▼', value: 'down' };
const PREVIOUS: TouchKey = { label: '◀', value: 'left' };
const NEXT: TouchKey = { label: '▶', value: 'right' };

/** The last row of every editor's keys. */
export function answerKeys({ cancel, ok }: WordList, confirm = 'select'): TouchKey[] {
  return [
    { label: cancel, value: 'back' },
    { label: ok, value: confirm, primary: true },
  ];
}

export function stepKeys(words: WordList): TouchKeyRows {
  return [[LOWER, RAISE], answerKeys(words)];
}

export function choiceKeys(words: WordList): TouchKeyRows {
  return [[PREVIOUS, NEXT], answerKeys(words)];
}

export function numberKeys(words: WordList, negative: boolean, fractional: boolean): TouchKeyRows {
  return [
    [...'123', RAISE],
    [...'456', LOWER],
    [...'789', { label: '⌫', value: '\b' }],
    [negative ? '-' : '', '0', fractional ? '.' : '', ''],
    answerKeys(words),
  ];
}

/** Enter confirms from any field, where `select` would only go on to the next. */
export function fieldKeys(words: WordList): TouchKeyRows {
  return [[...'123', RAISE], [...'456', LOWER], [...'789', ''], [PREVIOUS, '0', NEXT, ''], answerKeys(words, '\n')];
}
