import type { CellHint, Frame } from '@nematic/display';
import type { Charset } from './charset.js';
import { type Dots, readCellDots } from './dots.js';
import type { Layout } from './layout.js';
import { type Look, romLook } from './look.js';

/** The ROM's code for some dots if it has one, and else the dots. */
export function lookOfDots(dots: Dots, charset: Charset): Look {
  const code = charset.codeOfDots(dots);
  return code === undefined ? dots : romLook(code);
}

/** What each cell of one chip should show, however many glyphs that takes. */
export function readCells(frame: Frame, chip: number, layout: Layout, charset: Charset): Look[] {
  const looks: Look[] = [];
  const first = chip * layout.cellsPerChip;
  for (let cell = first; cell < first + layout.cellsPerChip; cell++) {
    const hint: CellHint | undefined = frame.cells?.[cell];
    const code = hint?.plain ? charset.codeOfText(hint.text) : undefined;
    if (code !== undefined) {
      looks.push(romLook(code));
    } else {
      const row = Math.floor(cell / layout.columns);
      looks.push(lookOfDots(readCellDots(frame.picture, cell - row * layout.columns, row), charset));
    }
  }
  return looks;
}
