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

const PUMP_AT_8_VOLTS = 0x32;
const SET_DC_DC = 0xad;
const END_READ_MODIFY_WRITE = 0xee;

const DC_DC_OFF = 0x8a;
const DC_DC_ON = 0x8b;
const RESET_CLOCK = 0x50;
const RESET_PRECHARGE = 0x22;
const RESET_VCOM_LEVEL = 0x35;

/** The driver for an SH1106. */
export function createSh1106Driver(module: Module, _options?: DriverOptions): Driver {
  const commands = serialCommands(module, {
    ramColumns: 132,
    maxContrast: 0xff,
    maxParameters: 1,
    setUp: [
      END_READ_MODIFY_WRITE,
      ...oledScan(module),
      ...[SET_CLOCK, RESET_CLOCK],
      ...[SET_PRECHARGE, RESET_PRECHARGE],
      ...[SET_VCOM_LEVEL, RESET_VCOM_LEVEL],
      PUMP_AT_8_VOLTS,
      // Meant for a display that is off, as at start-up. On a healthy panel, healing only repeats the value it has.
      ...[SET_DC_DC, flagSetting(module, 'chargePump') ? DC_DC_ON : DC_DC_OFF],
    ],
    setPower: (on) => [on ? DISPLAY_ON : DISPLAY_OFF],
  });
  return createPageDriver(module, commands);
}
