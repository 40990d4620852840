import { CELL_HEIGHT, CELL_WIDTH } from '../frame.js';
import type { Module } from '../module.js';
import { DATA_PINS } from './connector.js';
import type { Family } from './family.js';
import { GREY_ON_GREEN, GREY_ON_WHITE, YELLOW_GREEN } from './glass.js';

const PINS = ['VSS', 'VDD', 'VO', 'RS', 'R/W', 'E', ...DATA_PINS];

function plain(columns: number, rows: number): Module {
  const chips = columns * rows > 80 ? 2 : 1;
  return {
    name: `hd44780-${columns}x${rows}`,
    description: `${columns}x${rows} characters on ${chips} x HD44780`,
    controller: 'hd44780',
    width: columns * CELL_WIDTH,
    height: rows * CELL_HEIGHT,
    cells: { columns, rows },
    chips,
    bus: {
      style: '6800',
      timing: { cycleNs: 1200, strobeNs: 450, restNs: 450, addressSetupNs: 100, dataSetupNs: 195, holdNs: 20 },
      powerUpUs: 50_000,
    },
    glass: { ...YELLOW_GREEN, dotFill: 0.92, riseMs: 150, fallMs: 300 },
    settings: {
      /** `A00`, `A02`, `cyrillic` or `common`, then any changes to it. Default `A00`. */
      rom: 'A00',
      /** The data lines that are wired: 4 or 8. Default 8. */
      busWidth: 8,
      /** The wait after an instruction or data. Default 65, enough for the slowest clock that Hitachi allows. */
      waitUs: 65,
      /** The wait after Clear or Home. Default 2200. */
      clearUs: 2200,
      /** The emulated chip's clock, which sets its busy times. Default 270. */
      clockKhz: 270,
      /** The one row is the controller's two lines side by side. Default true on 16x1, where most are built so. */
      ...(rows === 1 && columns % 2 === 0 ? { split: columns === 16 } : {}),
    },
  };
}

export const hd44780: Family = {
  controller: 'hd44780',
  parts: [
    {
      ...plain(8, 2),
      name: 'pc0802',
      description: 'Powertip PC0802LRS-ANH-B: 8x2 characters',
      glass: { ...GREY_ON_GREEN, dotFill: 0.56 / 0.6, riseMs: 150, fallMs: 330 },
      connector: PINS,
      settings: { ...plain(8, 2).settings, rom: 'common', clockKhz: 250 },
    },
    {
      ...plain(40, 4),
      name: 'pc4004',
      description: 'Powertip PC4004ERS: 40x4 characters on two controllers',
      glass: { ...GREY_ON_WHITE, dotFill: 0.92, riseMs: 150, fallMs: 200 },
      connector: [...PINS.map((pin) => (pin === 'E' ? 'E1' : pin)), 'E2', 'NC'],
    },
  ],
  sizes: ['8x1', '16x1', '8x2', '16x2', '20x2', '24x2', '40x2', '16x4', '20x4', '40x4'],
  sized: (columns, rows) =>
    columns >= 1 && columns <= 40 && [1, 2, 4].includes(rows) ? plain(columns, rows) : undefined,
};
