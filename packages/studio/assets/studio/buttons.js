/** @import { ButtonName } from '@nematic/display' */
import { send } from './connection.js';
import { all, byId, create } from './elements.js';

const KEYPAD = '123456789*0#';

/** What holds each button down: a key's code, or a pointer's number. @type {Map<string | number, ButtonName>} */
const holders = new Map();

/**
 * @param {string | number} holder
 * @param {ButtonName} button
 */
export function press(holder, button) {
  if (holders.has(holder)) return;
  holders.set(holder, button);
  report(button, true);
}

/** @param {string | number} holder */
export function release(holder) {
  const button = holders.get(holder);
  holders.delete(holder);
  if (button && ![...holders.values()].includes(button)) report(button, false);
}

/**
 * @param {ButtonName} button
 * @param {boolean} down
 */
function report(button, down) {
  send({ type: 'button', button, down });
  for (const element of all(`[data-button="${button}"]`)) element.classList.toggle('held', down);
}

/** The on-screen buttons report going down and up, as real ones do, so that long press and repeat work. */
export function listenToButtons() {
  for (const element of all('[data-button]')) {
    const button = /** @type {ButtonName} */ (element.dataset.button);
    element.addEventListener('pointerdown', ({ pointerId, button: mouseButton }) => {
      if (mouseButton !== 0) return;
      element.setPointerCapture(pointerId);
      press(pointerId, button);
    });
    element.addEventListener('lostpointercapture', ({ pointerId }) => release(pointerId));
    element.addEventListener('contextmenu', (event) => event.preventDefault());
    // A screen reader clicks with neither a pointer nor a key.
    element.addEventListener('click', ({ detail }) => {
      if (detail > 0) return;
      press('click', button);
      release('click');
    });
  }
  byId('keypad').append(
    ...[...KEYPAD].map((char) => create('button', { onclick: () => send({ type: 'char', char }) }, char)),
  );
  // The release of a key that is held while the window loses the focus never arrives.
  addEventListener('blur', () => {
    for (const holder of holders.keys()) release(holder);
  });
}
