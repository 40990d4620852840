import { CELL_HEIGHT, CELL_WIDTH, characterRom, type Module } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';

/**
 * The writes that each picture costs a driver with no tricks: it keeps a copy of display RAM, and writes only the runs
 * that changed. It shares no code with the real drivers, which are measured against it.
 */
export function plainDelta(module: Module, pictures: readonly Bitmap[]): number[] {
  const counter = { ks0108: ks0108Counter, s1d13700: s1d13700Counter, hd44780: hd44780Counter }[module.controller];
  if (!counter) throw new Error(`There is no plain delta for ${module.controller}.`);
  return pictures.map(counter(module));
}

type Counter = (picture: Bitmap) => number;

/** Packs `count` dots, first one highest, that start at (x, y) and go across or down. */
function dots(picture: Bitmap, x: number, y: number, count: number, down: boolean): number {
  let bits = 0;
  for (let at = 0; at < count; at++) bits = bits * 2 + Number(picture.get(down ? x : x + at, down ? y + at : y));
  return bits;
}

/** A chip's page and column each take one write to set. The column wraps, so a page is written from where it stands. */
function ks0108Counter(module: Module): Counter {
  const chips = Array.from({ length: module.chips }, () => ({ ram: [] as number[], page: -1, column: -1 }));
  return (picture) => {
    let writes = 0;
    for (const [index, chip] of chips.entries()) {
      for (let page = 0; page < 8; page++) {
        const start = Math.max(0, chip.column);
        for (let step = 0; step < 64; step++) {
          const column = (start + step) & 63;
          const byte = dots(picture, index * 64 + column, page * 8, 8, true);
          if (chip.ram[page * 64 + column] === byte) continue;
          writes += 1 + Number(chip.page !== page) + Number(chip.column !== column);
          chip.ram[page * 64 + column] = byte;
          chip.page = page;
          chip.column = (column + 1) & 63;
        }
      }
    }
    return writes;
  };
}

/** A run starts with CSRW, two bytes of address and MWRITE, so a gap of up to four bytes is written through. */
function s1d13700Counter(): Counter {
  const START = 4;
  let before: Bitmap | undefined;
  let wasDown = false;
  return (picture) => {
    const { stride, height, data } = picture;
    const cost = (down: boolean): number => {
      let writes = 0;
      let last = -Infinity;
      for (let step = 0; step < data.length; step++) {
        if (down && step % height === 0) last = -Infinity;
        const at = down ? (step % height) * stride + Math.floor(step / height) : step;
        if (before?.data[at] === data[at]) continue;
        writes += 1 + Math.min(START, step - last - 1);
        last = step;
      }
      return writes + Number(writes > 0 && down !== wasDown);
    };
    const [across, down] = [cost(false), cost(true)];
    if (across !== down) wasDown = down < across;
    before = picture;
    return Math.min(across, down);
  };
}

/** A new glyph takes the first slot that the picture does not need. CGRAM and DDRAM share one address counter. */
function hd44780Counter(module: Module): Counter {
  const CGRAM = 100;
  const { characters, dots: romRows } = characterRom(module);
  const rom = new Set(
    characters.flatMap((text, code) => (text ? [String(romRows.subarray(code * 8, code * 8 + 8))] : [])),
  );
  const chips = Array.from({ length: module.chips }, () => ({
    ram: [] as (string | number)[],
    slots: new Array<string>(8).fill(''),
    address: -1,
  }));
  const columns = module.width / CELL_WIDTH;
  return (picture) => {
    let writes = 0;
    for (const [index, chip] of chips.entries()) {
      const store = (address: number, value: string | number): void => {
        if (chip.ram[address] === value) return;
        writes += 1 + Number(chip.address !== address);
        chip.ram[address] = value;
        // The counter goes from the end of one 40-cell line to the start of the other.
        chip.address = address === 79 ? 0 : address + 1;
      };
      const cells = Array.from({ length: columns * 2 }, (_, at) => {
        const [x, y] = [(at % columns) * CELL_WIDTH, (index * 2 + Math.floor(at / columns)) * CELL_HEIGHT];
        return String(Array.from({ length: CELL_HEIGHT }, (_, row) => dots(picture, x, y + row, CELL_WIDTH, false)));
      });
      for (const cell of cells) {
        if (rom.has(cell) || chip.slots.includes(cell)) continue;
        const slot = chip.slots.findIndex((held) => !cells.includes(held));
        chip.slots[slot] = cell;
        for (const [row, bits] of cell.split(',').entries()) store(CGRAM + slot * CELL_HEIGHT + row, bits);
      }
      for (const [at, cell] of cells.entries()) {
        store(Math.floor(at / columns) * 40 + (at % columns), rom.has(cell) ? cell : chip.slots.indexOf(cell));
      }
    }
    return writes;
  };
}
