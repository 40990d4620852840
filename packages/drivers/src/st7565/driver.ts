import { choiceSetting, type Driver, type DriverOptions, type Module } from '@nematic/display';
import { createPageDriver } from '../pages/page-driver.js';
import { DISPLAY_OFF, DISPLAY_ON, SHOW_RAM, serialCommands } from '../pages/serial-commands.js';

// From table 16 of the Sitronix ST7565S datasheet.
const SET_RESISTOR_RATIO = 0x20;
const ALL_POWER_CIRCUITS_ON = 0x2f;
const SET_BIAS = { '1/9': 0xa2, '1/7': 0xa3 } as const;
const ALL_POINTS_ON = 0xa5;
const END_READ_MODIFY_WRITE = 0xee;
const SET_BOOSTER_RATIO = 0xf8;

const BOOST_UP_TO_4X = 0x00;

/** The driver for an ST7565. */
export function createSt7565Driver(module: Module, _options?: DriverOptions): Driver {
  const commands = serialCommands(module, {
    ramColumns: 132,
    maxContrast: 0x3f,
    maxParameters: 1,
    setUp: [
      END_READ_MODIFY_WRITE,
      SET_BIAS[choiceSetting(module, 'bias', ['1/9', '1/7'])],
      ...[SET_BOOSTER_RATIO, BOOST_UP_TO_4X],
      SET_RESISTOR_RATIO | choiceSetting(module, 'resistorRatio', [0, 1, 2, 3, 4, 5, 6, 7]),
      ALL_POWER_CIRCUITS_ON,
    ],
    // All points on, while the display is off, is the chip's power save.
    setPower: (on) => (on ? [SHOW_RAM, DISPLAY_ON] : [DISPLAY_OFF, ALL_POINTS_ON]),
  });
  return createPageDriver(module, commands);
}
