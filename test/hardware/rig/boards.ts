import type { Wiring } from '@nematic/hardware';
import type { Solder } from './panel.js';

/** A module, how it is soldered, and the wiring that says so. */
export interface Board {
  readonly module: string;
  readonly solder: Solder;
  readonly wiring: Wiring;
}

export const NIBBLE = { D4: 19, D5: 16, D6: 26, D7: 20 };
export const BYTE = { D0: 5, D1: 6, D2: 12, D3: 13, ...NIBBLE };
const RS_E = { RS: 25, E: 24 };
const TWO_SELECTS = { ...RS_E, ...BYTE, CS1: 23, CS2: 22, RST: 27 };
const THREE_SELECTS = { ...TWO_SELECTS, CS3: 10 };
const PORT_A = { D0: 0, D1: 1, D2: 2, D3: 3, D4: 4, D5: 5, D6: 6, D7: 7 };
const PORT_B = { D0: 8, D1: 9, D2: 10, D3: 11, D4: 12, D5: 13, D6: 14, D7: 15 };

/** A wiring takes the emulator's names for signals too. */
export function wired(module: string, bus: Solder['bus'], pins: Solder['pins'], options = {}, settings = {}): Board {
  const address = { pcf8574: 0x27, mcp23008: 0x20, mcp23017: 0x20, i2c: 0x3c }[bus];
  const wiring = { version: 1, bus: { type: bus, pins, ...options }, settings } as Wiring;
  return { module, solder: { bus, pins, address }, wiring };
}

function preset(name: Wiring['preset'], bus: Solder['bus'], address: number, bits: readonly number[]): Board {
  const signals = ['RS', 'RW', 'E', 'D4', 'D5', 'D6', 'D7'].map((signal, at) => [signal, bits[at]] as const);
  const pins = Object.fromEntries(signals.filter(([, bit]) => bit >= 0));
  return { module: 'hd44780-20x4', solder: { bus, pins, address }, wiring: { version: 1, preset: name } };
}

export const BOARDS = {
  'HD44780 on 4 bits': wired('pc0802', 'gpio', { ...RS_E, ...NIBBLE }),
  'HD44780 on 8 bits, with R/W on a pin': wired('hd44780-20x4', 'gpio', { ...RS_E, RW: 7, ...BYTE }),
  'HD44780 with two E lines': wired('pc4004', 'gpio', { ...RS_E, E2: 23, ...NIBBLE }),
  'HD44780 polled on 4 bits': wired('pc4004', 'gpio', { ...RS_E, E2: 23, RW: 7, ...NIBBLE }, { busyPolling: true }),
  'HD44780 polled on 8 bits': wired('hd44780-20x4', 'gpio', { ...RS_E, RW: 7, ...BYTE }, { busyPolling: true }),
  'KS0108 with selects active high': wired('pg12864wrm', 'gpio', TWO_SELECTS),
  'KS0108 with selects active low': wired('pg12864lru', 'gpio', TWO_SELECTS),
  'KS0108 with one select line': wired(
    'ks0108-128x64',
    'gpio',
    { ...RS_E, ...BYTE, CS1: 23 },
    {},
    { select: 'one-line' },
  ),
  'KS0108 x3, active low': wired('ks0108-192x64', 'gpio', THREE_SELECTS),
  'KS0108 x3, active high': wired('ks0108-192x64', 'gpio', THREE_SELECTS, {}, { select: 'active-high' }),
  'KS0108 x3, encoded': wired('ks0108-192x64', 'gpio', TWO_SELECTS, {}, { select: 'encoded' }),
  'KS0108 polled': wired('pg12864wrm', 'gpio', { ...TWO_SELECTS, RW: 7 }, { busyPolling: true }),
  'S1D13700 on the 8080 bus': wired('s1d13700-240x128', 'gpio', { RS: 25, WR: 24, RD: 7, CS: 23, RST: 27, ...BYTE }),
  'ST7920 on 8 bits': wired('st7920-128x64', 'gpio', { ...RS_E, RST: 27, ...BYTE }),
  'ST7920 on 4 bits': wired('st7920-128x64', 'gpio', { ...RS_E, ...NIBBLE }),

  // Port bits of RS, R/W, E and DB4 to DB7.
  'the usual PCF8574 backpack': preset('ywrobot', 'pcf8574', 0x27, [0, 1, 2, 4, 5, 6, 7]),
  'the LCM1602 backpack': preset('lcm1602', 'pcf8574', 0x27, [0, 1, 2, 4, 5, 6, 7]),
  'the mjkdz backpack': preset('mjkdz', 'pcf8574', 0x20, [6, 5, 4, 0, 1, 2, 3]),
  'the LCDXIO backpack': preset('lcdxio', 'pcf8574', 0x20, [4, 5, 6, 0, 1, 2, 3]),
  "Adafruit's MCP23008 backpack": preset('adafruit-backpack', 'mcp23008', 0x20, [1, -1, 2, 3, 4, 5, 6]),
  "Adafruit's RGB plate": preset('adafruit-rgb-plate', 'mcp23017', 0x20, [15, 14, 13, 12, 11, 10, 9]),
  'a PCF8574 with two E lines': wired('pc4004', 'pcf8574', { RS: 0, E2: 1, E: 2, D4: 4, D5: 5, D6: 6, D7: 7 }),
  'KS0108 on an MCP23017': wired('pg12864wrm', 'mcp23017', { ...PORT_A, RS: 8, E: 9, CS1: 10, CS2: 11, RST: 12 }),
  'HD44780 on an MCP23017, data on port B': wired('hd44780-20x4', 'mcp23017', { ...PORT_B, RS: 0, E: 1 }),

  'SSD1306 on I2C': wired('ssd1306-128x64', 'i2c', {}),
  'SH1106 on I2C, with reset': wired('sh1106-128x64', 'i2c', { RST: 27 }),
  'SSD1306 on SPI': wired('ssd1306-128x32', 'spi', { DC: 25, RST: 27 }),
  'SH1106 on SPI': wired('sh1106-128x64', 'spi', { DC: 25, RST: 27 }),
  'ST7565 on SPI, selected by a GPIO line': wired('st7565-128x64', 'spi', { DC: 25, CS: 23, RST: 27 }),
  'ST7920 in serial mode': wired('st7920-128x64', 'spi', { CS: 23, RST: 27 }),
  'ST7920 in serial mode at 1 MHz': wired('st7920-128x64', 'spi', { CS: 23 }, { speedKhz: 1000 }),
} satisfies Record<string, Board>;
