import { z } from 'zod';
import { PARALLEL_SIGNALS } from './pins.js';
import { buttonPins, chip, line, name, pinsShape } from './schema-parts.js';

const portBit = z
  .int({ error: 'Make it a port bit from 0 to 7.' })
  .min(0)
  .max(7)
  .meta({ id: 'portBit', description: "A bit of the expander's port." });
const PORT_PIN = { error: 'Make it a pin from "A0" to "B7".' };
const portPin = z
  .union([z.int().min(0).max(15), z.string().regex(/^([Gg][Pp])?[AaBb][0-7]$/, PORT_PIN)], PORT_PIN)
  .meta({ id: 'portPin', description: 'A pin of the MCP23017: "A0" to "B7", or 0 to 15.' });
const backlight = (pin) =>
  z
    .union([pin, z.array(pin).min(1).max(3)], { error: 'Make it a pin, or a list of up to three.' })
    .optional()
    .describe('Switches the backlight. A list switches several colours together.');
const parallelPins = (pin) =>
  z
    .strictObject({ ...pinsShape(PARALLEL_SIGNALS, pin), backlight: backlight(pin) })
    .describe('The pin of each signal. Leave out rw if it is tied low, and d0 to d3 for a 4-bit bus.');
const backlightActiveLow = z.boolean().optional().describe('The backlight is on while its pin is low. Default false.');
const ADDRESS = { error: 'Write it in hex and in quotes, such as "0x27".' };
const i2cOptions = {
  device: name.optional().describe('Default /dev/i2c-1.'),
  address: z
    .union([z.int().min(0).max(0xff), z.string().regex(/^0[Xx][0-9A-Fa-f]{1,2}$/, ADDRESS)], ADDRESS)
    .optional()
    .describe('Such as "0x27". Default 0x27 for a PCF8574, 0x20 for an MCP230xx and 0x3c otherwise.'),
  speedKhz: z
    .number()
    .min(1)
    .max(3400)
    .optional()
    .describe("The speed that Linux runs the bus at. Default: the device tree's figure, or else 400."),
  maxTransfer: z.int().min(8).max(8192).optional().describe('The most bytes in one transfer. Default 8192.'),
  backlightActiveLow,
};
export const gpioBus = z.strictObject({
  type: z.literal('gpio'),
  chip,
  pins: parallelPins(line),
  backlightActiveLow,
  busyPolling: z
    .boolean()
    .optional()
    .describe("Reads the busy flag. Needs pins.rw, and pins that stand the panel's voltage. Default false."),
  slowdown: z.number().min(1).max(100).optional().describe('Multiplies the setup, strobe and hold times. Default 1.'),
});
export const backpackBus = z.strictObject({
  type: z.enum(['pcf8574', 'mcp23008']),
  ...i2cOptions,
  pins: parallelPins(portBit).optional(),
});
export const mcp23017Bus = z.strictObject({
  type: z.literal('mcp23017'),
  ...i2cOptions,
  pins: parallelPins(portPin).optional(),
  keys: buttonPins(portPin).optional().describe('Keys between spare pins and ground.'),
});
const sidePins = { reset: line.optional(), backlight: backlight(line) };
export const i2cBus = z.strictObject({
  type: z.literal('i2c'),
  ...i2cOptions,
  chip,
  pins: z.strictObject(sidePins).optional().describe('GPIO lines beside the bus.'),
});
export const spiBus = z.strictObject({
  type: z.literal('spi'),
  device: name.optional().describe('Default /dev/spidev0.0.'),
  speedKhz: z.number().min(10).max(50_000).optional().describe('Default: as fast as the controller takes writes.'),
  mode: z.literal([0, 3]).optional().describe('Default 3 for an ST7920, otherwise 0.'),
  chip,
  pins: z
    .strictObject({ ...pinsShape(['dc', 'cs'], line), ...sidePins })
    .optional()
    .describe('GPIO lines beside the bus. An ST7920 needs cs, and the other controllers need dc.'),
  backlightActiveLow,
});
