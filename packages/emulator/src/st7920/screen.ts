import { Bitmap } from '@nematic/graphics';
import { type Chip, GDRAM_ROWS, ROW_WORDS } from './chip.js';

/** The chip drives 256x32 dots. The module folds them: the right 128 are the bottom half of the glass. */
const WIDTH = 128;
const HALF_HEIGHT = 32;
const HALF_WORDS = 8;
const LINE_HEIGHT = 16;
const SPACE = 0x20;
const FIRST_CHINESE_BYTE = 0xa1;
const LAST_CGRAM_CODE = 0x0007;

/** The GDRAM row and the word that a place on the glass shows. Text lines move with the rows. */
function source({ registers }: Chip, column: number, y: number): { row: number; word: number } {
  return {
    row: ((y % HALF_HEIGHT) + registers.scroll) % GDRAM_ROWS,
    word: (column + (y < HALF_HEIGHT ? 0 : HALF_WORDS) + registers.shift) % ROW_WORDS,
  };
}

const wordAt = (ram: Uint8Array, address: number): number => (ram[address * 2] << 8) | ram[address * 2 + 1];
const textAddress = (row: number, word: number): number => Math.floor(row / LINE_HEIGHT) * ROW_WORDS + word;

/** One row of a cell. The dots of the two font ROMs are not modelled: each of their characters is a box. */
function textDots(chip: Chip, code: number, row: number): number {
  if (code <= LAST_CGRAM_CODE) return wordAt(chip.cgram, (code >> 1) * LINE_HEIGHT + row);
  if (row < 2 || row > 13) return 0;
  const isEdge = row === 2 || row === 13;
  if (code >> 8 >= FIRST_CHINESE_BYTE) return isEdge ? 0x7ffe : 0x4002;
  const half = (byte: number): number => (byte === SPACE ? 0 : isEdge ? 0x7e : 0x42);
  return (half(code >> 8) << 8) | half(code & 0xff);
}

/** What the glass shows: text and graphics, combined by XOR. */
export function drawScreen(chip: Chip, blinkVisible: boolean): Bitmap {
  const picture = new Bitmap(WIDTH, HALF_HEIGHT * 2);
  const { registers } = chip;
  if (!registers.displayOn || registers.standby) return picture;
  for (let y = 0; y < picture.height; y++) {
    for (let column = 0; column < HALF_WORDS; column++) {
      const { row, word } = source(chip, column, y);
      const address = textAddress(row, word);
      let dots = textDots(chip, wordAt(chip.ddram, address), row % LINE_HEIGHT);
      if (registers.ram === 'ddram' && registers.address === address) {
        if (registers.cursor && row % LINE_HEIGHT === LINE_HEIGHT - 1) dots = 0xffff;
        if (registers.blink && blinkVisible) dots ^= 0xffff;
      }
      if (registers.reversed & (1 << Math.floor(row / LINE_HEIGHT))) dots ^= 0xffff;
      if (registers.graphics) dots ^= wordAt(chip.gdram, row * ROW_WORDS + word);
      picture.data[y * picture.stride + column * 2] = dots >> 8;
      picture.data[y * picture.stride + column * 2 + 1] = dots;
    }
  }
  return picture;
}

export function drawGdram(chip: Chip): Bitmap {
  const picture = new Bitmap(ROW_WORDS * 16, GDRAM_ROWS);
  picture.data.set(chip.gdram);
  return picture;
}

/** The four glyphs, one above the other. */
export function drawCgram(chip: Chip): Bitmap {
  const picture = new Bitmap(16, chip.cgram.length / 2);
  picture.data.set(chip.cgram);
  return picture;
}
