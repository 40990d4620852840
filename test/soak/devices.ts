import Logger from '../../examples/logger/app.js';
import Oven from '../../examples/oven.js';
import Printer from '../../examples/printer/app.js';
import Thermostat from '../../examples/thermostat/app.js';
import type { Device, Leg } from './random-walk.js';

/** Long presses lead home. The last stop there opens the menu, and one more leaves it. */
function throughMenu(home: RegExp, menu: RegExp): Leg[] {
  return [
    [['hold:select'], home],
    [['cw', 'cw', 'select'], menu],
    [['hold:select'], home],
  ];
}

/** The examples. Each pattern holds on every size of display. */
export const DEVICES: Record<string, Device> = {
  oven: {
    app: Oven,
    wayHome: [
      [['hold:select', 'hold:select', 'ccw', 'ccw'], /Target/],
      [['cw', 'cw', 'select'], /Light/],
      [['hold:select', 'ccw', 'ccw'], /Target/],
    ],
    sights: [/Grill/, /Reset/],
  },
  thermostat: {
    app: Thermostat,
    wayHome: throughMenu(/Set\b/, /Target/),
    // The wait outlasts the PIN's longest delay, and the key after it wakes the display.
    detour: ['wait:900000', 'back', 'cw', 'cw', 'select', 'down', 'down', 'down', 'down', 'select', 'type:1234'],
    sights: [/Until/, /Swing/, /Erase al/],
  },
  printer: {
    app: Printer,
    wayHome: throughMenu(/^ ?N ?\d+|Nozzle +Bed/m, /^[> ]*(Pause|Resume|Print) *[→▶]?↓?$/m),
    sights: [/Speed/, /PETG/, /spacer/],
  },
  logger: {
    app: Logger,
    // Long presses lead to the tab bar, where a press turns to the next tab.
    wayHome: [
      [['hold:select', 'hold:select', 'hold:select'], /Live|All|Log|Setup/],
      [['select'], /<Setup>|Every|Alarm|Card/],
      [['select'], /<Live>|(Pause|Record)$|^ *(Air|RH|CO2) .*\d(°C|%|ppm)$/m],
    ],
    sights: [/>OK|^ +OK$/m, /Site/, /Erase \d/],
  },
};
