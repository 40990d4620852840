import type { WordList } from '../../words/english.js';
import type { TouchKey, TouchKeyRows } from '../TouchKeys.js';
import { answerKeys } from './touch-layouts.js';

/** Goes before a character from an on-screen key, which is meant as it is and never as a keypad's tap or command. */
export const LITERAL = '\x10';
export const NEXT_LAYER = '\x0e';

const QWERTY = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const ROWS = 3;
const PER_ROW = 10;

type Layer = readonly (readonly string[])[];

function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** Whole alphabets lie as on a typewriter, and the rest of the set follows in its own order. */
function layersOf(set: readonly string[]): Layer[] {
  const alphabets = [QWERTY, QWERTY.map((row) => row.toUpperCase())]
    .map((rows) => rows.map((row) => [...row]))
    .filter((rows) => rows.flat().every((char) => set.includes(char)));
  const rest = set.filter((char) => char !== ' ' && !alphabets.flat(2).includes(char));
  const perRow = Math.min(PER_ROW, Math.ceil(rest.length / ROWS));
  return [...alphabets, ...(rest.length > 0 ? chunks(chunks(rest, perRow), ROWS) : [])];
}

/** The on-screen keyboard for a set of characters, after `layer` presses of the key that changes layers. */
export function keyboardKeys(words: WordList, set: readonly string[], layer: number): TouchKeyRows {
  const layers = layersOf(set);
  const rows = layers[layer % layers.length] ?? [];
  const next = layers[(layer + 1) % layers.length]?.flat().slice(0, 3).join('') ?? '';
  const gap = (row: readonly string[]): TouchKey => ({ label: '', span: (rows[0].length - row.length) / 2 });
  const key = (char: string): TouchKey => ({ label: char, value: LITERAL + char });
  const tools: TouchKey[] = [
    { label: layers.length > 1 ? ({ qwe: 'abc', QWE: 'ABC' }[next] ?? next) : '', value: NEXT_LAYER, span: 2 },
    { label: set.includes(' ') ? '␣' : '', value: `${LITERAL} `, span: 3 },
    { label: '◀', value: 'left', span: 1.5 },
    { label: '▶', value: 'right', span: 1.5 },
    { label: '⌫', value: '\b', span: 2 },
  ];
  return [...rows.map((row) => [gap(row), ...row.map(key), gap(row)]), tools, answerKeys(words, '\n')];
}
