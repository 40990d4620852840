import type { Module, Violation } from '@nematic/display';
import { isFlashing } from './flashing.js';
import { Attribute, hex, Mix, RAM_SIZE, type Registers } from './registers.js';
import { lineAddress, type ScreenBlock, screenBlocks } from './screen-blocks.js';

const MOST_BYTES_SHOWN = 0xf0;
const LEAST_BLANKING = 2;

type Check = readonly [broken: boolean, message: string];

/** What is wrong with the registers, taken together, while the display is on. */
export function checkSetup(module: Module, registers: Registers): Violation[] {
  if (!registers.displayOn) return [];
  const blocks = screenBlocks(registers);
  const found = (kind: string, checks: Check[]): Violation[] =>
    checks.filter(([broken]) => broken).map(([, message]) => ({ kind, message }));
  return [
    ...found('address', scansPastRam(registers, blocks)),
    ...found('setup', forbidden(module, registers, blocks)),
    ...found('uncertain', uncertain(module, registers, blocks)),
  ];
}

function scansPastRam(registers: Registers, blocks: readonly ScreenBlock[]): Check[] {
  const fontEnd = registers.glyphStart + 256 * registers.glyphRows;
  return [
    ...blocks.map((block): Check => {
      const end = lineAddress(registers, block, block.bottom - 1) + registers.bytesShown;
      return [
        end > RAM_SIZE,
        `Block ${block.number} is scanned up to ${hex(end - 1, 4)}, past the end of RAM at 7FFF.`,
      ];
    }),
    [
      fontEnd > RAM_SIZE && blocks.some((block) => block.isText),
      `CGRAM reaches ${hex(fontEnd - 1, 4)}, past the end of RAM at 7FFF.`,
    ],
  ];
}

function forbidden(module: Module, registers: Registers, blocks: readonly ScreenBlock[]): Check[] {
  const { bytesShown, frameLines, cursorWidth, cursorRow, cellWidth, cellHeight } = registers;
  const hasText = blocks.some((block) => block.isText);
  const hasCursor = registers.cursorAttribute !== Attribute.off;
  return [
    [bytesShown > MOST_BYTES_SHOWN, 'C/R is above EF.'],
    [registers.lineLength < bytesShown + LEAST_BLANKING, `TC/R must be at least C/R + ${LEAST_BLANKING}.`],
    [frameLines !== module.height, `L/F gives ${frameLines} lines, and the panel has ${module.height}.`],
    [registers.mix === Mix.reserved, 'OVLAY has the reserved MX = 3.'],
    [registers.greyMode !== 0, 'GRAYSCALE is not 0. Only one bit a dot is modelled.'],
    [hasText && registers.cgramOnly && registers.glyphStart !== 0, 'SAG must be 0000 when M0 = 1.'],
    [hasCursor && (cursorWidth > cellWidth || cursorRow >= cellHeight), 'CSRFORM is larger than a cell.'],
    [hasCursor && registers.block1Graphics && !registers.blockCursor, 'Graphics need the block form of the cursor.'],
  ];
}

function uncertain(module: Module, registers: Registers, blocks: readonly ScreenBlock[]): Check[] {
  const { mix, blockLines, dualPanel } = registers;
  const hasText = blocks.some((block) => block.isText);
  const mixed = blocks.filter((block) => block.layer < 3);
  const flashes = mixed.some((block) => isFlashing(block.attribute));
  const hasBothLayers = new Set(mixed.map((block) => block.layer)).size === 2;
  // The user who sets `flash` to `always` has accepted this doubt.
  const trustsXor = String(module.settings.flash).toLowerCase() === 'always';
  return [
    [
      registers.dotScroll !== 0 && blocks.some((block) => !block.isText),
      'The datasheet is unclear on whether HDOT SCR moves graphics.',
    ],
    [
      hasText && !registers.cgramOnly && registers.glyphRows === 16,
      'The datasheet is unclear on 16-row CGRAM glyphs beside the ROM.',
    ],
    [
      hasText && !dualPanel && blockLines[0] > blockLines[1] && hasBothLayers,
      'SL1 > SL2 is documented only for graphics.',
    ],
    [
      (mix === Mix.and && (flashes || !hasBothLayers)) || (mix === Mix.xor && flashes && !trustsXor),
      'The datasheet does not say what XOR and AND make of a block that is not shown.',
    ],
  ];
}
