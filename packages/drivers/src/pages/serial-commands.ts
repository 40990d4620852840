import { choiceSetting, flagSetting, type Module, numberSetting } from '@nematic/display';
import type { PageController } from './page-driver.js';

// Commands that the SSD1306, SH1106 and ST7565 share. The emulators' instruction files name the sources.
const SET_LOWER_COLUMN = 0x00;
const SET_HIGHER_COLUMN = 0x10;
const SET_START_LINE = 0x40;
const SET_CONTRAST = 0x81;
const SEGMENTS_NORMAL = 0xa0;
const SEGMENTS_REVERSED = 0xa1;
const NORMAL_DISPLAY = 0xa6;
const SET_PAGE = 0xb0;
const COM_SCAN_NORMAL = 0xc0;
const COM_SCAN_REVERSED = 0xc8;
const NOP = 0xe3;
export const SHOW_RAM = 0xa4;
export const DISPLAY_OFF = 0xae;
export const DISPLAY_ON = 0xaf;

// On the two OLED chips only.
const SET_MULTIPLEX_RATIO = 0xa8;
const SET_DISPLAY_OFFSET = 0xd3;
const SET_COM_PINS = 0xda;
const COM_PINS = { sequential: 0x02, alternative: 0x12 } as const;
export const SET_CLOCK = 0xd5;
export const SET_PRECHARGE = 0xd9;
export const SET_VCOM_LEVEL = 0xdb;

/** Where the three chips differ. */
interface SerialChip {
  readonly ramColumns: number;
  readonly maxContrast: number;
  /** The most parameters that one command takes. */
  readonly maxParameters: number;
  readonly setUp: readonly number[];
  setPower(on: boolean): readonly number[];
}

/** The commands of an SSD1306, SH1106 or ST7565, fitted to the module's settings. */
export function serialCommands(module: Module, chip: SerialChip): PageController {
  const offsets = Array.from({ length: chip.ramColumns - module.width + 1 }, (_, offset) => offset);
  const offset = choiceSetting(module, 'columnOffset', offsets);
  const ownContrast = numberSetting(module, 'contrast', 0, 1);
  return {
    // Always both halves: no datasheet says what one alone does once the counter has moved.
    setColumn: (column) => [SET_HIGHER_COLUMN | ((column + offset) >> 4), SET_LOWER_COLUMN | ((column + offset) & 0xf)],
    setPage: (page) => SET_PAGE | page,
    setStartLine: (line) => SET_START_LINE | line,
    setPower: chip.setPower,
    setContrast: (contrast = ownContrast) => [SET_CONTRAST, Math.round(contrast * chip.maxContrast)],
    resync: new Array<number>(chip.maxParameters).fill(NOP),
    setUp: [
      flagSetting(module, 'mirrorX') ? SEGMENTS_REVERSED : SEGMENTS_NORMAL,
      flagSetting(module, 'mirrorY') ? COM_SCAN_REVERSED : COM_SCAN_NORMAL,
      NORMAL_DISPLAY,
      ...chip.setUp,
    ],
    scroll: flagSetting(module, 'scroll'),
  };
}

/** Fits the row scan of an SSD1306 or SH1106 to the module's glass. */
export function oledScan(module: Module): number[] {
  return [
    ...[SET_MULTIPLEX_RATIO, module.height - 1],
    ...[SET_DISPLAY_OFFSET, 0],
    ...[SET_COM_PINS, COM_PINS[choiceSetting(module, 'comPins', ['sequential', 'alternative'])]],
    SHOW_RAM,
  ];
}
