import { type Driver, type DriverOptions, flagSetting, type Module, numberSetting } from '@nematic/display';
import { createPageDriver } from '../pages/page-driver.js';

// From the Samsung KS0108B datasheet, which calls the column Y and the page X.
const DISPLAY_OFF = 0x3e;
const DISPLAY_ON = 0x3f;
const SET_Y_ADDRESS = 0x40;
const SET_PAGE = 0xb8;
const DISPLAY_START_LINE = 0xc0;

/** The driver for a row of KS0108s, or of the equivalent HD61202 and NT7108. */
export function createKs0108Driver(module: Module, _options?: DriverOptions): Driver {
  return createPageDriver(module, {
    setColumn: (column) => [SET_Y_ADDRESS | column],
    setPage: (page) => SET_PAGE | page,
    setStartLine: (line) => DISPLAY_START_LINE | line,
    setPower: (on) => [on ? DISPLAY_ON : DISPLAY_OFF],
    wrap: 'same-page',
    scroll: flagSetting(module, 'scroll'),
    waitUs: numberSetting(module, 'waitUs', 0, 10_000),
  });
}
