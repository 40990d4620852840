// Sources: the Solomon Systech SSD1306 datasheet (sections 8.5, 8.7, 9 and 10, with tables 9-1, 9-2 and 10-1) and the
// charge pump application note bound with it. That edition lacks 23h and D6h, which follow open-source drivers.

import { basicInstructions, oledInstructions, setScanDirection } from '../pages/common-instructions.js';
import { analogInstruction, type Instruction, onOrOff } from '../pages/instruction.js';
import { LINES } from '../pages/page-chip.js';
import { type AddressingMode, COLUMNS, PAGES, type Ssd1306 } from './chip.js';

const MODES: readonly AddressingMode[] = ['horizontal', 'vertical', 'page'];
const FRAMES_A_STEP = [5, 64, 128, 256, 3, 4, 25, 2];
const LEAST_MULTIPLEX = 16;

function setUpScroll(chip: Ssd1306, left: boolean, parameters: readonly number[], rows: number): string | undefined {
  const [, firstPage, interval, lastPage] = parameters.map((value) => value & 0b111);
  if (lastPage < firstPage) return undefined;
  if (chip.animated) chip.report.violation('scrolling', 'Scrolling must be deactivated before it is set up again.');
  chip.scrollSetup = { direction: left ? -1 : 1, firstPage, lastPage, frames: FRAMES_A_STEP[interval], rows };
  return `Set up scroll of pages ${firstPage} to ${lastPage}: ${left ? 'left' : 'right'}, ${rows} rows up`;
}

const ADDRESSING: readonly Instruction<Ssd1306>[] = [
  {
    codes: [0x20, 0x20],
    parameters: 1,
    run(chip, _, [value]) {
      const mode = MODES.at(value & 0b11);
      if (!mode) return undefined;
      chip.mode = mode;
      return `Set ${mode} addressing mode`;
    },
  },
  {
    codes: [0x21, 0x21],
    parameters: 2,
    run(chip, _, parameters) {
      const [first, last] = parameters.map((value) => value % COLUMNS);
      chip.columnWindow = { first, last };
      chip.column = first;
      return `Set column address ${first} to ${last}`;
    },
  },
  {
    codes: [0x22, 0x22],
    parameters: 2,
    run(chip, _, parameters) {
      const [first, last] = parameters.map((value) => value % PAGES);
      chip.pageWindow = { first, last };
      chip.page = first;
      return `Set page address ${first} to ${last}`;
    },
  },
];

const SCROLLING: readonly Instruction<Ssd1306>[] = [
  { codes: [0x26, 0x27], parameters: 6, run: (chip, left, bytes) => setUpScroll(chip, left === 1, bytes, 0) },
  {
    codes: [0x29, 0x2a],
    parameters: 5,
    run: (chip, left, bytes) => setUpScroll(chip, left === 1, bytes, bytes[4] % LINES),
  },
  {
    codes: [0x2e, 0x2f],
    run(chip, activate) {
      if (activate) chip.startScrolling();
      else chip.stopScrolling();
      return activate ? 'Activate scroll' : 'Deactivate scroll';
    },
  },
  {
    codes: [0xa3, 0xa3],
    parameters: 2,
    run(chip, _, parameters) {
      const area = { top: parameters[0] % LINES, rows: parameters[1] % (2 * LINES) };
      if (area.top + area.rows > LINES) return undefined;
      chip.scrollArea = area;
      return `Set vertical scroll area: ${area.rows} rows from row ${area.top}`;
    },
  },
];

const HARDWARE: readonly Instruction<Ssd1306>[] = [
  {
    codes: [0x8d, 0x8d],
    parameters: 1,
    run(chip, _, [value]) {
      if ((value & 0b0011_1011) !== 0b0001_0000) return undefined;
      chip.chargePump = (value & 0b100) !== 0;
      return `Charge pump ${onOrOff(chip.chargePump)}`;
    },
  },
  { codes: [0xc0, 0xc0], run: (chip) => setScanDirection(chip, false) },
  { codes: [0xc8, 0xc8], run: (chip) => setScanDirection(chip, true) },
  {
    codes: [0xd6, 0xd6],
    parameters: 1,
    run(chip, _, [value]) {
      chip.zoom = (value & 1) === 1;
      return `Zoom ${onOrOff(chip.zoom)}`;
    },
  },
  {
    codes: [0xda, 0xda],
    parameters: 1,
    run(chip, _, [value]) {
      if ((value & 0b1100_1111) !== 0b0000_0010) return undefined;
      chip.alternativePads = (value & 0b01_0000) !== 0;
      chip.sidesSwapped = (value & 0b10_0000) !== 0;
      return `COM pins ${chip.alternativePads ? 'alternative' : 'sequential'}, remap ${onOrOff(chip.sidesSwapped)}`;
    },
  },
];

export function ssd1306Instructions(): Instruction<Ssd1306>[] {
  return [
    ...basicInstructions(),
    ...oledInstructions(LEAST_MULTIPLEX),
    ...ADDRESSING,
    ...SCROLLING,
    ...HARDWARE,
    analogInstruction(0x23, 'Set fade out and blinking'),
  ];
}
