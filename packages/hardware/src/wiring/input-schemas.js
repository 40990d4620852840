import { BUTTONS } from '@nematic/display';
import { z } from 'zod';
import { buttonPins, chip, line, name } from './schema-parts.js';

const contact = {
  chip,
  debounceMs: z.int().min(0).max(250).optional().describe('How long a contact must be steady. Default 10.'),
};
const activeHigh = z.boolean().optional().describe('The contacts close to 3.3 V. Default false: to ground.');
const reverse = z.boolean().optional().describe('Exchanges clockwise and anticlockwise. Default false.');
const key = z
  .string()
  .refine((text) => /^\P{C}?$/u.test(text) || BUTTONS.some((button) => button === text.toLowerCase()), {
    error: `Make it one character, or one of ${BUTTONS.join(', ')}.`,
  })
  .meta({ id: 'key', description: `One character, "" for none, or one of ${BUTTONS.join(', ')}.` });
const readings = z
  .tuple([z.number(), z.number()])
  .refine(([first, last]) => first !== last, { error: 'Give the two different readings at opposite edges.' })
  .optional();
const buttons = z.strictObject({
  type: z.literal('buttons'),
  pins: buttonPins(z.union([line, z.array(line).min(1).max(4)], { error: 'Make it a line, or a list of up to four.' })),
  activeHigh,
  ...contact,
});
const encoder = z.strictObject({
  type: z.literal('encoder'),
  pins: z.strictObject({ a: line, b: line, select: line.optional() }),
  transitions: z.literal([2, 4]).optional().describe('Changes of A or B from one click to the next. Default 4.'),
  reverse,
  activeHigh,
  ...contact,
});
const keypad = z.strictObject({
  type: z.literal('keypad'),
  rows: z.array(line).min(1).max(16),
  columns: z.array(line).min(1).max(16),
  keys: z.array(z.array(key)).describe('A list of keys for each row.'),
  ...contact,
});
const evdev = z.strictObject({
  type: z.literal('evdev'),
  device: name.describe('Its name or a part of it, or a path under /dev/input.'),
  grab: z.boolean().optional().describe('Keeps its events from the console and other programs. Default false.'),
  keys: z
    .record(z.string().regex(/^(0|[1-9]\d{0,2})$/), key, { error: 'Name keys by code, as in { "59": "back" }.' })
    .optional()
    .describe('Keys by their codes. Default: the arrows, Enter, Esc and a US keyboard.'),
  axis: z.int().min(0).max(15).optional().describe('The relative axis that is a knob. Default: X, wheels and dial.'),
  reverse,
  touch: z
    .strictObject({
      x: readings.describe('The readings at the left edge and the right.'),
      y: readings.describe('The readings at the top edge and the bottom.'),
      swapAxes: z.boolean().optional().describe("The device's Y axis runs across the glass. Default false."),
    })
    .optional(),
});
export const inputSchema = z.discriminatedUnion('type', [buttons, encoder, keypad, evdev]);
