// Rows that several command tables share. Each chip's own instruction file names its sources.

import { analogInstruction, flagInstruction, type Instruction } from './instruction.js';
import { LINES, type PageChip } from './page-chip.js';

export function setPage(chip: PageChip, page: number): string {
  chip.page = page;
  return `Set page ${page}`;
}

export function setScanDirection(chip: PageChip, reversed: boolean): string {
  chip.commonsReversed = reversed;
  return `COM scan ${reversed ? 'reversed' : 'normal'}`;
}

/** On all three chips. */
export function basicInstructions(): Instruction[] {
  return [
    {
      codes: [0x00, 0x0f],
      run(chip, nibble) {
        chip.column = (chip.column & 0xf0) | nibble;
        return `Set lower column address ${nibble}`;
      },
    },
    {
      codes: [0x10, 0x1f],
      run(chip, nibble) {
        chip.column = (nibble << 4) | (chip.column & 0x0f);
        return `Set higher column address ${nibble}`;
      },
    },
    {
      codes: [0x40, 0x7f],
      run(chip, line) {
        chip.startLine = line;
        return `Display start line ${line}`;
      },
    },
    {
      codes: [0x81, 0x81],
      parameters: 1,
      run(chip, _, [value]) {
        chip.contrast = value & chip.maxContrast;
        return `Set contrast ${chip.contrast}`;
      },
    },
    flagInstruction(0xa0, 'Segment re-map', 'segmentsReversed'),
    flagInstruction(0xa4, 'Entire display', 'allOn'),
    flagInstruction(0xa6, 'Inverse display', 'inverse'),
    flagInstruction(0xae, 'Display', 'on'),
    { codes: [0xe3, 0xe3], run: () => 'NOP' },
  ];
}

/** On the SSD1306 and SH1106. */
export function oledInstructions(leastMultiplex: number): Instruction[] {
  return [
    {
      codes: [0xa8, 0xa8],
      parameters: 1,
      run(chip, _, [value]) {
        const ratio = (value % LINES) + 1;
        if (ratio < leastMultiplex) return undefined;
        chip.multiplex = ratio;
        return `Set multiplex ratio ${ratio}`;
      },
    },
    { codes: [0xb0, 0xb7], run: setPage },
    {
      codes: [0xd3, 0xd3],
      parameters: 1,
      run(chip, _, [value]) {
        chip.displayOffset = value % LINES;
        return `Set display offset ${chip.displayOffset}`;
      },
    },
    analogInstruction(0xd5, 'Set clock divide ratio and oscillator frequency'),
    analogInstruction(0xd9, 'Set pre-charge periods', (value) => (value & 0x0f) !== 0 && (value & 0xf0) !== 0),
    analogInstruction(0xdb, 'Set VCOM deselect level'),
  ];
}

/** On the SH1106 and ST7565. */
export function readModifyWriteInstructions(): Instruction[] {
  return [
    {
      codes: [0xe0, 0xe0],
      run(chip) {
        chip.modifyFrom = chip.column;
        return 'Read-modify-write';
      },
    },
    {
      codes: [0xee, 0xee],
      run(chip) {
        chip.column = chip.modifyFrom ?? chip.column;
        chip.modifyFrom = undefined;
        return 'End';
      },
    },
  ];
}
