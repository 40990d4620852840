import { findModule } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createPageDriver } from './page-driver.js';

const COLUMNS = 10;
const PAGES = 3;
const SET_PAGE = 0xb0;
const FILLER = 0xe0;
const tiny = { ...findModule('ssd1306-128x64'), name: 'tiny', width: COLUMNS, height: PAGES * 8, settings: {} };

const controllerOf = ({ wraps, columnCost }) => ({
  setColumn: (column) => [...Array(columnCost - 1).fill(FILLER), column],
  setPage: (page) => SET_PAGE | page,
  setPower: () => [],
  wrap: wraps ? 'same-page' : 'none',
});

/** Past the last column a counter that does not wrap is at `COLUMNS`, where nothing may be written. */
const step = (column, wraps) => (wraps ? (column + 1) % COLUMNS : column + 1);

/** The fewest writes that cover `cells`, by trying every command and every data write from every state. */
function fewestWrites(cells, counter, { wraps, columnCost }) {
  const least = new Uint8Array(2 ** cells.length * PAGES * (COLUMNS + 1)).fill(255);
  const byCost = [];
  const reach = (cost, page, column, done) => {
    const key = (done * PAGES + page) * (COLUMNS + 1) + column;
    if (cost >= least[key]) return;
    least[key] = cost;
    byCost[cost] ??= [];
    byCost[cost].push({ page, column, done });
  };
  reach(0, counter.page, counter.column, 0);
  for (let cost = 0; ; cost++) {
    for (const { page, column, done } of byCost[cost] ?? []) {
      if (done === 2 ** cells.length - 1) return cost;
      for (let to = 0; to < PAGES; to++) reach(cost + 1, to, column, done);
      for (let to = 0; to < COLUMNS; to++) reach(cost + columnCost, page, to, done);
      if (column === COLUMNS) continue;
      const index = cells.indexOf(page * COLUMNS + column);
      reach(cost + 1, page, step(column, wraps), index < 0 ? done : done | (1 << index));
    }
  }
}

/** How many writes more than the fewest each of a series of changes takes. */
function excesses(chip, changes) {
  const driver = createPageDriver(tiny, controllerOf(chip));
  const picture = new Bitmap(tiny.width, tiny.height);
  const counter = { page: 0, column: 0 };
  const ram = new Array(PAGES * COLUMNS);
  const send = () => {
    const writes = driver.update({ picture });
    for (let at = 0; at < writes.length; at++) {
      const byte = writes.byte(at);
      if (writes.isData(at)) {
        ram[counter.page * COLUMNS + counter.column] = byte;
        counter.column = step(counter.column, chip.wraps);
      } else if (byte < COLUMNS) counter.column = byte;
      else if (byte !== FILLER) counter.page = byte - SET_PAGE;
    }
    return writes.length;
  };
  const dotOf = (cell) => ({ x: cell % COLUMNS, y: Math.floor(cell / COLUMNS) * 8, width: 1, height: 1 });
  send();
  return changes.map((cells) => {
    const fewest = fewestWrites(cells, counter, chip);
    for (const cell of cells) picture.fill(dotOf(cell), 'invert');
    const writes = send();
    expect(ram).toEqual(Array.from(ram, (_, cell) => Number(picture.get(dotOf(cell).x, dotOf(cell).y))));
    return writes - fewest;
  });
}

const changesOf = (cells, minLength, maxLength, numRuns) =>
  fc.sample(fc.uniqueArray(fc.nat(cells - 1), { minLength, maxLength }), { seed: 1, numRuns, unbiased: true });
const mean = (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length;

describe.each([
  { name: 'a KS0108', wraps: true, columnCost: 1 },
  { name: 'an SSD1306', wraps: false, columnCost: 2 },
])('with the address counter of $name, beside an exhaustive search', (chip) => {
  test('every change within one page takes the fewest writes', () => {
    const everySet = Array.from({ length: 2 ** COLUMNS - 1 }, (_, set) =>
      Array.from({ length: COLUMNS }, (_, cell) => cell).filter((cell) => (set + 1) & (1 << cell)),
    );
    expect(Math.max(...excesses(chip, everySet))).toBe(0);
  });

  test('up to five bytes on any pages nearly always take the fewest, and never more than one extra', () => {
    const extra = excesses(chip, changesOf(PAGES * COLUMNS, 1, 5, 400));
    expect(Math.max(...extra)).toBeLessThanOrEqual(1);
    expect(mean(extra)).toBeLessThan(0.02);
  });

  test('more runs than are searched take at most one extra column command a page', () => {
    const extra = excesses(chip, changesOf(PAGES * COLUMNS, 7, 8, 40));
    expect(Math.max(...extra)).toBeLessThanOrEqual(PAGES * chip.columnCost);
    expect(mean(extra)).toBeLessThan(chip.columnCost);
  });
});

describe('createPageDriver', () => {
  const controller = controllerOf({ wraps: false, columnCost: 1 });

  test('looks only inside the damaged rows', () => {
    const driver = createPageDriver(tiny, controller);
    const picture = new Bitmap(tiny.width, tiny.height);
    driver.update({ picture });
    picture.set(3, 0);
    picture.set(4, 9);
    expect(String(driver.update({ picture, damage: { x: 4, y: 9, width: 1, height: 1 } }))).toBe(
      '1 c b1, 1 c 04, 1 d 02',
    );
  });

  test('takes damage that reaches outside the picture', () => {
    const driver = createPageDriver(tiny, controller);
    const picture = new Bitmap(tiny.width, tiny.height);
    driver.update({ picture });
    picture.set(9, 23);
    expect(String(driver.update({ picture, damage: { x: -5, y: -5, width: 99, height: 99 } }))).toBe('1 c 09, 1 d 80');
  });

  test('refuses a picture of another size', () => {
    expect(() => createPageDriver(tiny, controller).update({ picture: new Bitmap(8, 8) })).toThrow(
      'A picture of 8x8 does not fit tiny. Make it 10x24.',
    );
  });

  test('refuses a module that it cannot divide into pages and chips', () => {
    expect(() => createPageDriver({ ...tiny, height: 128 }, controller)).toThrow('at most 64');
    expect(() => createPageDriver({ ...tiny, width: 122, chips: 2 }, controller)).toThrow('multiple of 8');
  });
});
