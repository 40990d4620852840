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

/** Goes before the index of an option whose key was tapped. */
export const PICK = '\x11';
const MOST_OPTION_ROWS = 4;

/** A key for each option where they all fit, and else arrows. */
export function choiceKeys(words: WordList, labels: readonly string[], chosen: number, columns: number): TouchKeyRows {
  const perRow = Math.ceil(labels.length / MOST_OPTION_ROWS);
  if (labels.some((label) => label === '' || label.length + 3 > columns / perRow)) {
    return [[PREVIOUS, NEXT], answerKeys(words)];
  }
  // Keys centre their labels, so the marks line up only if the labels are equally long.
  const longest = labels.reduce((most, label) => Math.max(most, label.length), 0);
  const key = (at: number): TouchKey => ({
    label: at < labels.length ? `${at === chosen ? '●' : '○'} ${labels[at].padEnd(longest, '\u00a0')}` : '',
    value: PICK + at,
  });
  const row = (_: unknown, at: number): TouchKey[] => Array.from({ length: perRow }, (_, n) => key(at * perRow + n));
  return [...Array.from({ length: Math.ceil(labels.length / perRow) || 0 }, row), answerKeys(words)];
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
