import { BUTTONS } from '@nematic/display';
import { z } from 'zod';
export const line = z
  .int({ error: 'Make it a GPIO line number, such as 17.' })
  .min(0)
  .max(1023)
  .meta({ id: 'line', description: 'A line of the GPIO chip. On a Raspberry Pi, the BCM number.' });
export const name = z.string().min(1).max(200);
export const chip = name
  .optional()
  .describe('The label or device of the GPIO chip. Default: the header of a Raspberry Pi, or else the only chip.');
/** An object with an optional pin for each of `names`. */
export function pinsShape(names, pin) {
  return Object.fromEntries(names.map((each) => [each, pin.optional()]));
}
export const buttonPins = (pin) => z.strictObject(pinsShape(BUTTONS, pin));
