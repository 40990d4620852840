import { emitKeypressEvents, type Interface, type Key as Keypress } from 'node:readline';
import type { DeviceEvent } from '@nematic/display';
import { HOLD_MS, type Key } from '@nematic/renderer';
import { pressEvents } from '../device-events.js';

const KEYS = new Map<string | undefined, Key>(
  Object.entries({
    up: 'up',
    down: 'down',
    left: 'left',
    right: 'right',
    return: 'select',
    enter: 'select',
    escape: 'back',
    backspace: 'back',
    ']': 'cw',
    '[': 'ccw',
  } as const),
);
/** Node waits half a second by default to tell Escape from the start of an arrow's code. */
const ESCAPE_MS = 25;

/** Reads the terminal's keys as a device's. Returns the function that gives the terminal back. */
export function listenToKeyboard(input: (event: DeviceEvent) => void): () => void {
  const { stdin } = process;
  const onKeypress = (text: string | undefined, { name, ctrl }: Keypress): void => {
    const key = KEYS.get(name ?? text);
    if (ctrl) {
      // Raw mode keeps the terminal from sending the signal itself.
      if (name === 'c' || name === 'd') process.kill(process.pid, 'SIGINT');
    } else if (key) {
      pressEvents(key).forEach(input);
    } else if (name === 'tab') {
      input({ type: 'button', button: 'select', down: true });
      setTimeout(input, HOLD_MS + 1, { type: 'button', button: 'select', down: false });
    } else if (text && !/\p{Cc}/u.test(text)) {
      input({ type: 'char', char: text });
    }
  };
  emitKeypressEvents(stdin, { escapeCodeTimeout: ESCAPE_MS } as unknown as Interface);
  stdin.setRawMode(true).on('keypress', onKeypress).resume();
  return () => void stdin.off('keypress', onKeypress).setRawMode(false).pause();
}
