import { BUTTONS, type ButtonName, type DeviceEvent, suggest } from '@nematic/display';
import { NematicError } from '@nematic/graphics';
import { HOLD_MS, type Key } from '@nematic/renderer';
import { KEYS, pressEvents } from '../device-events.js';

/** One entry of `--keys`. */
export type KeyStep =
  | Key
  | `hold:${ButtonName}`
  | `type:${string}`
  | `tap:${number}x${number}`
  | `drag:${number}x${number}:${number}x${number}`
  | `wait:${number}`;

/** An event, or milliseconds to let pass. */
export type Action = DeviceEvent | number;

const FORMS = {
  hold: 'hold:select',
  type: 'type:42',
  tap: 'tap:120x40',
  drag: 'drag:160x200:160x40',
  wait: 'wait:500',
};
const MAX_WAIT_MS = 24 * 3_600_000;
const DRAG_MOVES = 8;

export function parseStep(step: string): Action[] {
  const [, word = '', rest = ''] = /^\s*([^:]*?)\s*(?::(.*))?$/s.exec(step) ?? [];
  const name = word.toLowerCase();
  const key = KEYS.find((known) => known === name);
  if (key && !step.includes(':')) return pressEvents(key);
  if (!Object.hasOwn(FORMS, name)) {
    throw new NematicError(`Unknown key ${JSON.stringify(step)}. ${suggest(name, [...KEYS, ...Object.keys(FORMS)])}`);
  }
  const actions = name === 'type' ? typing(rest) : withArgument(name, rest.trim().toLowerCase());
  if (actions) return actions;
  const limit = name === 'wait' ? ', in milliseconds up to a day' : '';
  throw new NematicError(
    `Cannot read the key ${JSON.stringify(step)}. Write it like "${FORMS[name as keyof typeof FORMS]}"${limit}.`,
  );
}

function typing(text: string): Action[] | undefined {
  return text === '' ? undefined : [...text.normalize()].map((char) => ({ type: 'char', char }));
}

function withArgument(name: string, argument: string): Action[] | undefined {
  if (name === 'wait')
    return /^\d+(\.\d+)?$/.test(argument) && Number(argument) <= MAX_WAIT_MS ? [Number(argument)] : undefined;
  if (name === 'hold') {
    const button = BUTTONS.find((known) => known === argument);
    return button && [{ type: 'button', button, down: true }, HOLD_MS, { type: 'button', button, down: false }];
  }
  const form = name === 'tap' ? /^(\d+)x(\d+)$/ : /^(\d+)x(\d+):(\d+)x(\d+)$/;
  const numbers = form.exec(argument)?.slice(1).map(Number);
  if (!numbers) return undefined;
  const [x, y, toX = x, toY = y] = numbers;
  const moves = name === 'tap' ? 0 : DRAG_MOVES;
  const path = Array.from({ length: moves + 1 }, (_, move): DeviceEvent => {
    const share = move / DRAG_MOVES;
    return { type: 'touch', x: Math.round(x + (toX - x) * share), y: Math.round(y + (toY - y) * share), down: true };
  });
  return [...path, { type: 'touch', x: toX, y: toY, down: false }];
}
