import {
  CELL_HEIGHT,
  CELL_WIDTH,
  characterRom,
  choiceSetting,
  type Emulator,
  type EmulatorOptions,
  type Module,
  numberSetting,
} from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import { createRandom } from '../random.js';
import { Chip, type ChipHost } from './chip.js';
import { glassCells } from './glass-cells.js';
import { drawRow, scanCgram, scanCharacter, scanRow } from './scan.js';

/** Each phase of the blink: 409.6 ms at 250 kHz. */
const BLINK_CLOCKS = 102_400;
/** DB3-0, which the chip's pull-ups hold high when they are not wired. */
const LOW_LINES = 0x0f;

/** A model of a character module's one or two HD44780s. */
export function createHd44780Emulator(module: Module, options: EmulatorOptions = {}): Emulator {
  const rom = characterRom(module);
  const glass = glassCells(module);
  const clockNs = 1e6 / numberSetting(module, 'clockKhz', 10, 2000);
  const openLines = choiceSetting(module, 'busWidth', [4, 8]) === 4 ? LOW_LINES : 0;
  const random = createRandom(options.seed ?? 1);
  const { onInstruction, onViolation } = options;
  const hosts = Array.from(
    { length: module.chips },
    (_, index): ChipHost => ({
      clockNs,
      random,
      report: (kind, message, timeNs) =>
        onViolation?.({ kind, message: module.chips > 1 ? `E${index + 1}: ${message}` : message, timeNs }),
      tell: onInstruction && ((text) => onInstruction(text, 1 << index)),
    }),
  );
  let chips = hosts.map((host) => new Chip(host, 0));

  const select = (mask: number, timeNs: number | undefined): Chip[] => {
    if (mask >> chips.length !== 0) {
      onViolation?.({ kind: 'select', message: `The mask ${mask} names a chip that ${module.name} lacks.`, timeNs });
    }
    return chips.filter((_, index) => mask & (1 << index));
  };

  return {
    write(mask, isData, byte, timeNs) {
      for (const chip of select(mask, timeNs)) chip.write(isData, byte | openLines, timeNs);
    },

    read(mask, isData, timeNs) {
      const selected = select(mask, timeNs);
      if (selected.length > 1) {
        onViolation?.({ kind: 'contention', message: 'Both chips were read at once, and drove the bus.', timeNs });
      }
      return selected.reduce((levels, chip) => levels & chip.read(isData, timeNs), 0xff & ~openLines);
    },

    picture(timeNs = 0) {
      const blinkShown = Math.floor(timeNs / (BLINK_CLOCKS * clockNs)) % 2 === 0;
      const picture = new Bitmap(module.width, module.height);
      for (const [row, cells] of glass.entries()) {
        for (const [column, cell] of cells.entries()) {
          for (let y = 0; y < CELL_HEIGHT; y++) {
            const dots = scanRow(chips[cell.chip].core, rom, cell, y, blinkShown);
            drawRow(picture, column * CELL_WIDTH, row * CELL_HEIGHT + y, dots);
          }
        }
      }
      return picture;
    },

    powerCycle(timeNs) {
      chips = hosts.map((host) => new Chip(host, timeNs));
    },

    text: () => glass.map((cells) => cells.map((cell) => scanCharacter(chips[cell.chip].core, rom, cell)).join('')),

    planes: () =>
      chips.map(({ core }, index) => ({
        name: chips.length > 1 ? `CGRAM E${index + 1}` : 'CGRAM',
        picture: scanCgram(core),
      })),

    get animated() {
      return chips.some(({ core }) => core.displayOn && core.blinkOn);
    },
  };
}
