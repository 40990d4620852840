/** @import { ButtonName } from '@nematic/display' */
import { press, release } from './buttons.js';
import { send } from './connection.js';
import { byId } from './elements.js';
import { turn } from './encoder.js';

/** @type {Partial<Record<string, ButtonName>>} */
const BUTTONS = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  Enter: 'select',
  Escape: 'back',
  Backspace: 'back',
};

/** Keys go to the device, except those that the focused control needs. Tab always stays the browser's. */
export function listenToKeyboard() {
  addEventListener('keydown', onKeyDown);
  addEventListener('keyup', (event) => {
    release(event.code);
    // Space clicks a button as it comes up, which would press this one a second time.
    if (event.key === ' ' && focusedButton()) event.preventDefault();
  });

  // After the mouse has worked a control, the next Enter or arrow is meant for the device.
  let byPointer = false;
  addEventListener('pointerdown', () => (byPointer = true));
  addEventListener('keydown', () => (byPointer = false));
  const giveBack = () => byPointer && byId('bench').focus({ preventScroll: true });
  addEventListener('change', giveBack);
  addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('button, a')) giveBack();
  });
}

function focusedButton() {
  const focused = document.activeElement;
  return /** @type {ButtonName | undefined} */ (focused instanceof HTMLElement ? focused.dataset.button : undefined);
}

/** @param {KeyboardEvent} event */
function onKeyDown(event) {
  const { key, code, target } = event;
  // AltGr, which many layouts need for the brackets, shows as Ctrl and Alt on Windows. A Mac uses Alt alone.
  const typed = [...key].length === 1;
  const shortcut = event.metaKey || (event.ctrlKey && !event.altKey) || (event.altKey && !typed);
  if (shortcut || !(target instanceof Element) || target.closest('select, ol, ul')) return;
  const activates = key === 'Enter' || key === ' ';
  const onControl = activates && target.closest('button, a, input');
  const button = onControl ? focusedButton() : BUTTONS[key];
  if (button) press(code, button);
  else if (key === '[' || key === ']') turn(key === ']' ? 1 : -1);
  else if (typed && !onControl) send({ type: 'char', char: key });
  else return;
  event.preventDefault();
}
