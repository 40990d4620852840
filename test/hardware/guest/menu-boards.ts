import { BOARDS } from '../rig/boards.js';

/** The boards that the menu is run on under the real kernel: each way of using it, and each controller. */
export const MENU_BOARDS = [
  'HD44780 with two E lines',
  'HD44780 polled on 8 bits',
  'KS0108 with selects active low',
  'S1D13700 on the 8080 bus',
  'ST7920 on 8 bits',
  'the usual PCF8574 backpack',
  "Adafruit's MCP23008 backpack",
  'KS0108 on an MCP23017',
  'SSD1306 on I2C',
  'SH1106 on SPI',
  'ST7565 on SPI, selected by a GPIO line',
  'ST7920 in serial mode',
].map((name) => ({ name, ...BOARDS[name as keyof typeof BOARDS] }));

export const KNOB = { a: 17, b: 18, select: 4 };
