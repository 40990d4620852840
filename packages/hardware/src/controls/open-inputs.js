import { watchButtons } from './watch-buttons.js';
import { watchEncoder } from './watch-encoder.js';
import { watchEvdev } from './watch-evdev.js';
import { watchKeypad } from './watch-keypad.js';

const REPLUG_MS = 1000;
/**
 * Claims the inputs and reports their events. One that goes away is reported as lost. When the transport is then opened
 * again (`isAgain`) it is looked for quietly, so that the panel keeps working while a keypad is unplugged.
 */
export function openInputs(claims, module, inputs, host, isAgain) {
  for (const input of inputs) {
    const own = claims.child((error) => host.lost(error));
    const open = () => {
      try {
        watch(own, module, input, host);
      } catch (error) {
        if (!isAgain) throw error;
        own.release();
        own.after(REPLUG_MS, open);
      }
    };
    open();
  }
}
function watch(claims, module, input, host) {
  const report = (events) => {
    for (const event of events) host.input(event);
  };
  if (input.type === 'buttons') watchButtons(claims, input, report);
  else if (input.type === 'encoder') watchEncoder(claims, input, report);
  else if (input.type === 'keypad') watchKeypad(claims, input, report);
  else watchEvdev(claims, module, input, report);
}
