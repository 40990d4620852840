import { CELL_HEIGHT, CELL_WIDTH, type CharacterRom } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import type { Core } from './core.js';
import type { GlassCell } from './glass-cells.js';

/** Codes below this show CGRAM. */
const FIRST_ROM_CODE = 0x10;
const TALL_HEIGHT = 11;
const TALL_STRIDE = 16;
const FULL_ROW = 0x1f;
const SUBSCRIPT_ZERO = 0x2080;

/** One row of a cell's dots, with the cursor. `blinkShown` is the phase in which a blinking cell is filled. */
export function scanRow(core: Core, rom: CharacterRom, glass: GlassCell, y: number, blinkShown: boolean): number {
  const height = core.showsTallFont ? TALL_HEIGHT : CELL_HEIGHT;
  // In one-line mode the commons run on, so a tall glyph's last rows fall on the second line of the glass.
  const row = core.twoLines ? y : glass.line * CELL_HEIGHT + y;
  if (!core.displayOn || row >= height) return 0;
  const cell = core.cellAt(glass.line, glass.position);
  // The cursor follows AC even into CGRAM, where its place means nothing.
  if (cell === core.addressedCell && ((core.blinkOn && blinkShown) || (core.cursorOn && row === height - 1))) {
    return FULL_ROW;
  }
  const code = core.ddram[cell];
  if (code >= FIRST_ROM_CODE) return row < CELL_HEIGHT ? rom.dots[code * CELL_HEIGHT + row] : 0;
  return core.cgram[slotOf(core, code) * (core.showsTallFont ? TALL_STRIDE : CELL_HEIGHT) + row] & FULL_ROW;
}

/** The character that a cell shows. */
export function scanCharacter(core: Core, rom: CharacterRom, glass: GlassCell): string {
  if (!core.displayOn || (!core.twoLines && glass.line > 0)) return ' ';
  const code = core.ddram[core.cellAt(glass.line, glass.position)];
  if (code < FIRST_ROM_CODE) return String.fromCharCode(SUBSCRIPT_ZERO + slotOf(core, code));
  const inked = (): boolean => rom.dots.subarray(code * CELL_HEIGHT, (code + 1) * CELL_HEIGHT).some(Boolean);
  return rom.characters[code] ?? (inked() ? '\ufffd' : ' ');
}

/** The user-defined glyphs side by side, a dot apart. */
export function scanCgram(core: Core): Bitmap {
  const [stride, height] = core.showsTallFont ? [TALL_STRIDE, TALL_HEIGHT] : [CELL_HEIGHT, CELL_HEIGHT];
  const slots = core.cgram.length / stride;
  const picture = new Bitmap(slots * (CELL_WIDTH + 1) - 1, height);
  for (let slot = 0; slot < slots; slot++) {
    for (let y = 0; y < height; y++) drawRow(picture, slot * (CELL_WIDTH + 1), y, core.cgram[slot * stride + y]);
  }
  return picture;
}

/** Turns on the dots of one glyph row, whose bit 4 is leftmost. */
export function drawRow(picture: Bitmap, x: number, y: number, row: number): void {
  const at = y * picture.stride + (x >> 3);
  const bits = (row & FULL_ROW) << (16 - CELL_WIDTH - (x & 7));
  picture.data[at] |= bits >> 8;
  if (bits & 0xff) picture.data[at + 1] |= bits;
}

function slotOf(core: Core, code: number): number {
  return core.showsTallFont ? (code >> 1) & 3 : code & 7;
}
