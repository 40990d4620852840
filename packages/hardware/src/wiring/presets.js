const USUAL_PCF8574 = { rs: 0, rw: 1, e: 2, backlight: 3, d4: 4, d5: 5, d6: 6, d7: 7 };
const DATA_ON_LOW_BITS = { d4: 0, d5: 1, d6: 2, d7: 3, rw: 5, backlight: 7 };
/** Common boards. A wiring's own keys go over these. */
export const PRESETS = {
  ywrobot: { bus: { type: 'pcf8574', pins: USUAL_PCF8574 } },
  lcm1602: { bus: { type: 'pcf8574', pins: USUAL_PCF8574, backlightActiveLow: true } },
  mjkdz: {
    bus: { type: 'pcf8574', address: '0x20', pins: { ...DATA_ON_LOW_BITS, e: 4, rs: 6 }, backlightActiveLow: true },
  },
  lcdxio: {
    bus: { type: 'pcf8574', address: '0x20', pins: { ...DATA_ON_LOW_BITS, rs: 4, e: 6 }, backlightActiveLow: true },
  },
  'adafruit-backpack': { bus: { type: 'mcp23008', pins: { rs: 1, e: 2, d4: 3, d5: 4, d6: 5, d7: 6, backlight: 7 } } },
  'adafruit-rgb-plate': {
    bus: {
      type: 'mcp23017',
      pins: { rs: 'B7', rw: 'B6', e: 'B5', d4: 'B4', d5: 'B3', d6: 'B2', d7: 'B1', backlight: ['A6', 'A7', 'B0'] },
      backlightActiveLow: true,
      keys: { select: 'A0', right: 'A1', down: 'A2', up: 'A3', left: 'A4' },
    },
  },
  'adafruit-oled-bonnet': {
    bus: { type: 'i2c' },
    inputs: [{ type: 'buttons', pins: { up: 17, down: 22, left: 27, right: 23, select: [4, 6], back: 5 } }],
  },
  'waveshare-oled-hat': {
    bus: { type: 'spi', pins: { dc: 24, reset: 25 } },
    inputs: [{ type: 'buttons', pins: { up: 6, down: 19, left: 5, right: 26, select: [13, 21], back: 16 } }],
  },
};
/** The board that a backpack is taken for when the wiring names neither pins nor a preset. */
export const USUAL_BOARDS = new Map([
  ['pcf8574', 'ywrobot'],
  ['mcp23008', 'adafruit-backpack'],
]);
