import type { Module, TransportHost } from '@nematic/display';
import type { Claims } from '../linux/claims.js';
import type { InputWiring } from '../wiring/input-wiring.js';
import type { Report } from './contacts.js';
import { watchButtons } from './watch-buttons.js';
import { watchEncoder } from './watch-encoder.js';
import { watchEvdev } from './watch-evdev.js';
import { watchKeypad } from './watch-keypad.js';

const REPLUG_MS = 1000;

/**
 * Claims the inputs and reports their events. One that goes away is reported as lost. From then on it is looked for
 * quietly, also when the transport is opened again (`isAgain`), so that the panel works while a keypad is unplugged.
 */
export function openInputs(
  claims: Claims,
  module: Module,
  inputs: readonly InputWiring[],
  host: TransportHost,
  isAgain: boolean,
): void {
  for (const input of inputs) {
    const own = claims.child((error) => {
      own.after(REPLUG_MS, lookAgain);
      host.lost(error);
    });
    const lookAgain = (): void => {
      try {
        watch(own, module, input, host);
      } catch {
        own.release();
        own.after(REPLUG_MS, lookAgain);
      }
    };
    if (isAgain) lookAgain();
    else watch(own, module, input, host);
  }
}

function watch(claims: Claims, module: Module, input: InputWiring, host: TransportHost): void {
  const report: Report = (events) => {
    for (const event of events) host.input(event);
  };
  if (input.type === 'buttons') watchButtons(claims, input, report);
  else if (input.type === 'encoder') watchEncoder(claims, input, report);
  else if (input.type === 'keypad') watchKeypad(claims, input, report);
  else watchEvdev(claims, module, input, report);
}
