import { z } from 'zod';
import type { ButtonPins, ParallelPins } from '../wiring/bus-wiring.js';
import { PARALLEL_SIGNALS } from '../wiring/pins.js';
import { buttonPins, name, pinsShape } from '../wiring/schema-parts.js';

/** A pin as the board prints it: 2 to 13, `"D2"` to `"D13"`, or `"A0"` to `"A5"`. */
export type BridgePin = number | string;

/** An Arduino Uno or Nano that runs the bridge sketch. */
export interface BridgeWiring {
  type: 'bridge';
  /** Such as `/dev/ttyACM0` or `COM3`. Default: the only USB port that looks like an Arduino's. */
  port?: string;
  /** Must equal `BAUD` in the sketch. Default 500000. */
  baud?: number;
  /** Every pin that goes to the panel. Default: the standard pins for its controller. */
  pins?: Omit<ParallelPins<BridgePin>, 'backlight'> & { backlight?: BridgePin };
  /** The backlight is on while its pin is low. Default false. */
  backlightActiveLow?: boolean;
  /** Keys between a pin and ground. Default: `select` on A4 and `back` on A5, where those are free. */
  keys?: ButtonPins<BridgePin>;
  /** An encoder whose common pin is grounded. Default: on A2 and A3, if those are free. */
  encoder?: {
    a: BridgePin;
    b: BridgePin;
    /** How often A or B changes from one click to the next. Default 4. */
    transitions?: 2 | 4;
    /** Exchanges clockwise and anticlockwise. Default false. */
    reverse?: boolean;
  };
  /** How long a key must be steady. Default 10. */
  debounceMs?: number;
}

const PIN = { error: 'Make it a pin from 2 to 13, or from "A0" to "A5". Pins 0 and 1 carry the serial link.' };
const pin = z
  .union([z.int().min(2, PIN).max(19, PIN), z.string().regex(/^\s*([Dd]?([2-9]|1[0-3])|[Aa][0-5])\s*$/, PIN)], PIN)
  .meta({ id: 'bridgePin', description: 'A pin of the Arduino: 2 to 13, or "A0" to "A5".' });

export const bridgeWiring = z.strictObject({
  type: z.literal('bridge'),
  port: name
    .optional()
    .describe("Such as /dev/ttyACM0 or COM3. Default: the only USB port that looks like an Arduino's."),
  baud: z.int().min(57_600).max(1_000_000).optional().describe('Must equal BAUD in the sketch. Default 500000.'),
  pins: z
    .strictObject(pinsShape([...PARALLEL_SIGNALS, 'backlight'], pin))
    .optional()
    .describe('Every pin that goes to the panel. Default: the standard pins for its controller.'),
  backlightActiveLow: z.boolean().optional().describe('The backlight is on while its pin is low. Default false.'),
  keys: buttonPins(pin)
    .optional()
    .describe('Keys between a pin and ground. Default: select on A4 and back on A5, where those are free.'),
  encoder: z
    .strictObject({
      a: pin,
      b: pin,
      transitions: z.literal([2, 4]).optional().describe('Changes of A or B from one click to the next. Default 4.'),
      reverse: z.boolean().optional().describe('Exchanges clockwise and anticlockwise. Default false.'),
    })
    .optional()
    .describe('An encoder whose common pin is grounded. Default: on A2 and A3, if those are free.'),
  debounceMs: z.int().min(0).max(250).optional().describe('How long a key must be steady. Default 10.'),
}) satisfies z.ZodType<BridgeWiring>;
