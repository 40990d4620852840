import {
  BusClock,
  type CellHint,
  type Frame,
  findModule,
  HEAL_STEPS,
  romDots,
  type Setting,
  type Violation,
  type Writes,
  withSettings,
} from '@nematic/display';
import { Bitmap, builtInFont } from '@nematic/graphics';
import { createHd44780Driver } from '../../packages/drivers/src/hd44780/driver.js';
import { createHd44780Emulator } from '../../packages/emulator/src/hd44780/emulator.js';

/** A cell of a test screen: its eight rows of dots, and what it stands for. */
export interface Cell {
  readonly rows: readonly number[];
  readonly hint?: CellHint;
}

/** A row of cells. A string is plain text in the built-in font, as the renderer paints it. */
export type Row = string | readonly Cell[];

const A00 = romDots('A00');

export function text(string: string): Cell[] {
  const font = builtInFont('cell');
  return [...string].map((character) => {
    const glyph = font.glyph(character);
    const dots = glyph ? new Bitmap(5, 8) : Bitmap.fromArt('#####\n#...#\n#.#.#\n#...#\n#####');
    if (glyph) dots.draw(glyph.bitmap, glyph.left, font.ascent - glyph.top);
    return { rows: cellRows(dots, 0, 0), hint: { text: character, plain: true } };
  });
}

export function inverse(string: string): Cell[] {
  return text(string).map(({ rows }, at) => ({
    rows: rows.map((row) => row ^ 0x1f),
    hint: { text: [...string][at], plain: false },
  }));
}

/** ASCII in the dots of ROM A00, with no hints. */
export function romText(string: string): Cell[] {
  return [...string].map((character) => {
    const code = character.charCodeAt(0);
    return { rows: [...A00.subarray(code * 8, code * 8 + 8)] };
  });
}

/** One of many patterns that no ROM has. Those up to 29 differ from each other in every row. */
export function icon(number: number, standIn?: string): Cell {
  const rows = [3, 9, 14, 20, 5, 26, 11, 17].map((seed, row) => 1 + ((seed + number + row * (number >> 5)) % 30));
  return standIn === undefined ? { rows } : { rows, hint: { text: standIn, plain: false } };
}

/** The end of a bar that is so many dots wide. */
export function bar(width: number): Cell {
  return { rows: new Array(8).fill((0x1f << (5 - width)) & 0x1f) };
}

export function cellRows(picture: Bitmap, column: number, row: number): number[] {
  return Array.from({ length: 8 }, (_, y) =>
    [0, 1, 2, 3, 4].reduce((bits, x) => bits * 2 + Number(picture.get(column * 5 + x, row * 8 + y)), 0),
  );
}

/** The HD44780 driver wired to its emulator at the tightest timing. */
export class Panel {
  readonly module;
  readonly driver;
  readonly emulator;
  readonly clock;
  readonly violations: Violation[] = [];
  /** What the emulator took, in the datasheet's words. */
  readonly told: string[] = [];
  readonly warnings: string[] = [];

  constructor(name: string, settings: Record<string, Setting> = {}, seed = 1) {
    this.module = withSettings(findModule(name), settings);
    this.driver = createHd44780Driver(this.module, { onWarning: (message) => this.warnings.push(message) });
    this.emulator = createHd44780Emulator(this.module, {
      seed,
      onViolation: (found) => this.violations.push(found),
      onInstruction: (words) => this.told.push(words),
    });
    this.clock = new BusClock(this.module);
  }

  frame(rows: readonly Row[], extra: Partial<Frame> = {}): Frame {
    const picture = new Bitmap(this.module.width, this.module.height);
    const columns = this.module.width / 5;
    const cells = new Array<CellHint | undefined>((columns * this.module.height) / 8).fill(undefined);
    for (const [row, content] of rows.entries()) {
      for (const [column, cell] of (typeof content === 'string' ? text(content) : content).entries()) {
        if (column >= columns) break;
        cells[row * columns + column] = cell.hint;
        for (let dot = 0; dot < 40; dot++) {
          const [x, y] = [dot % 5, Math.floor(dot / 5)];
          if (cell.rows[y] & (0x10 >> x)) picture.set(column * 5 + x, row * 8 + y);
        }
      }
    }
    return { picture, cells, ...extra };
  }

  show(rows: readonly Row[], extra: Partial<Frame> = {}): Writes {
    return this.send(this.driver.update(this.frame(rows, extra)));
  }

  /** Sends a list, and calls `watch` after each write. */
  send(writes: Writes, watch?: () => void): Writes {
    this.clock.play(writes, {
      write: (...strobe) => {
        this.emulator.write(...strobe);
        watch?.();
      },
    });
    return writes;
  }

  /** A strobe that the driver knows nothing of. */
  strike(isData: boolean, byte: number): void {
    this.emulator.write(1, isData, byte, this.clock.latch(1, 5000));
  }

  heal(calls = 2 * HEAL_STEPS, watch?: () => void): void {
    for (let call = 0; call < calls; call++) this.send(this.driver.heal(), watch);
  }

  /** The rows on show, without the blanks at their ends. */
  get lines(): string[] {
    return (this.emulator.text?.() ?? []).map((line) => line.trimEnd());
  }

  dots(column: number, row = 0): number[] {
    return cellRows(this.emulator.picture(), column, row);
  }
}

/** The data bytes that a list writes to DDRAM or CGRAM, on an 8-bit bus. */
export function dataOf(writes: Writes): number[] {
  return [...writes.packed.keys()].filter((at) => writes.isData(at)).map((at) => writes.byte(at));
}
