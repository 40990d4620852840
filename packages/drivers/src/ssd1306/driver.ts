import { type Driver, type DriverOptions, flagSetting, type Module } from '@nematic/display';
import { createPageDriver } from '../pages/page-driver.js';
import {
  DISPLAY_OFF,
  DISPLAY_ON,
  oledScan,
  SET_CLOCK,
  SET_PRECHARGE,
  SET_VCOM_LEVEL,
  serialCommands,
} from '../pages/serial-commands.js';

// From table 9-1 of the Solomon Systech SSD1306 datasheet, and its charge pump application note.
const SET_ADDRESSING_MODE = 0x20;
const SET_COLUMN_WINDOW = 0x21;
const SET_PAGE_WINDOW = 0x22;
const DEACTIVATE_SCROLL = 0x2e;
const SET_CHARGE_PUMP = 0x8d;
const SET_SCROLL_AREA = 0xa3;
// Only later chips have these two. To an earlier one their parameter, 0, is a harmless column address.
const SET_FADE = 0x23;
const SET_ZOOM = 0xd6;

const HORIZONTAL_MODE = 0b00;
const PAGE_MODE = 0b10;
const PUMP_OFF = 0x10;
const PUMP_ON = 0x14;
const RESET_CLOCK = 0x80;
const RESET_PRECHARGE = 0x22;
/** What u8g2 sends to modules that run on the charge pump. */
const PUMP_PRECHARGE = 0xf1;
const RESET_VCOM_LEVEL = 0x20;
const COLUMNS = 128;
const PAGES = 8;

/** The driver for an SSD1306, in page addressing mode. */
export function createSsd1306Driver(module: Module, _options?: DriverOptions): Driver {
  const pump = flagSetting(module, 'chargePump');
  const commands = serialCommands(module, {
    ramColumns: COLUMNS,
    maxContrast: 0xff,
    maxParameters: 6,
    setUp: [
      DEACTIVATE_SCROLL,
      ...[SET_SCROLL_AREA, 0, PAGES * 8],
      ...[SET_FADE, 0, SET_ZOOM, 0],
      // Another program may have left a window, and only this mode has the commands to open it.
      ...[SET_ADDRESSING_MODE, HORIZONTAL_MODE, SET_COLUMN_WINDOW, 0, COLUMNS - 1, SET_PAGE_WINDOW, 0, PAGES - 1],
      ...[SET_ADDRESSING_MODE, PAGE_MODE],
      ...oledScan(module),
      ...[SET_CLOCK, RESET_CLOCK],
      ...[SET_PRECHARGE, pump ? PUMP_PRECHARGE : RESET_PRECHARGE],
      ...[SET_VCOM_LEVEL, RESET_VCOM_LEVEL],
    ],
    setPower: (on) =>
      on ? [SET_CHARGE_PUMP, pump ? PUMP_ON : PUMP_OFF, DISPLAY_ON] : [DISPLAY_OFF, SET_CHARGE_PUMP, PUMP_OFF],
  });
  return createPageDriver(module, commands);
}
