import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { BusClock, chipSelect, findModule, withSettings } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { Bitmap } from '@nematic/graphics';
import { describe, expect, test } from 'vitest';
import { decodePbm } from '../../packages/graphics/src/image/pbm.js';
import { noise, pagePanel, view } from './page-chips-panel.js';

const masksOf = (writes) => Array.from(writes.packed, (_, at) => writes.chips(at));
const tableOf = (name, settings) =>
  Object.fromEntries(
    [...chipSelect(withSettings(findModule(name), settings)).levels].map(([mask, levels]) => [mask, levels.join('')]),
  );

/** The writes of a driver that sends each changed run with its column, and each page that has one. */
function plainDelta(before, after) {
  let writes = 0;
  for (let left = 0; left < after.width; left += 64) {
    for (let top = 0; top < 64; top += 8) {
      const changed = (x) => [0, 1, 2, 3, 4, 5, 6, 7].some((y) => before.get(x, top + y) !== after.get(x, top + y));
      const marks = Array.from({ length: 64 }, (_, x) => (changed(left + x) ? '#' : ' ')).join('');
      const runs = marks.match(/#+/g) ?? [];
      if (runs.length > 0) writes += 1 + runs.length + runs.join('').length;
    }
  }
  return writes;
}

function expectNearPlainDelta(pictures) {
  const { show } = pagePanel('pg12864wrm');
  show(pictures[0]);
  const costs = pictures.slice(1).map((picture, at) => [show(picture).length, plainDelta(pictures[at], picture)]);
  const [ours, plain] = costs.reduce((sum, cost) => [sum[0] + cost[0], sum[1] + cost[1]]);
  expect(ours).toBeLessThanOrEqual(1.1 * plain);
  return costs.map(([cost]) => cost);
}

describe('chip select', () => {
  test.each([
    ['pg12864wrm', {}, { 0: '00', 1: '10', 2: '01', 3: '11' }],
    ['pg12864lru', {}, { 0: '11', 1: '01', 2: '10', 3: '00' }],
    ['ks0108-128x64', { select: 'one-line' }, { 1: '0', 2: '1' }],
    ['ks0108-192x64', { select: 'encoded' }, { 0: '11', 1: '00', 2: '01', 4: '10' }],
  ])('%s with %o has the levels of its board', (name, settings, table) => {
    expect(tableOf(name, settings)).toEqual(table);
  });

  test('exchanged select lines put dot (0,0) at (64,0), and reverseChips puts it back', () => {
    const exchanged = tableOf('pg12864wrm', {});
    const landing = (reverseChips) => {
      const { driver, emulator, blank } = pagePanel('pg12864wrm', { reverseChips });
      const sent = tableOf('pg12864wrm', { reverseChips });
      const picture = blank();
      picture.set(0, 0);
      const writes = driver.update({ picture });
      for (const [at, mask] of masksOf(writes).entries()) {
        const arrives = [...sent[mask]].reverse().join('');
        const chips = Object.keys(exchanged).find((key) => exchanged[key] === arrives);
        emulator.write(Number(chips), writes.isData(at), writes.byte(at));
      }
      return emulator.picture().toArt().indexOf('#');
    };
    expect([landing(false), landing(true)]).toEqual([64, 0]);
  });

  test('dot (130,9) of a 192x64 is B9, 42 and 02, with the selects high, high, low', () => {
    const { show, blank } = pagePanel('ks0108-192x64');
    const picture = blank();
    show(picture);
    picture.set(130, 9);
    expect(String(show(picture))).toBe('4 c b9, 4 c 42, 4 d 02');
    expect(tableOf('ks0108-192x64', {})[4]).toBe('110');
  });

  test.each([
    ['ks0108-128x64', 'one-line', [1, 2]],
    ['ks0108-192x64', 'encoded', [1, 2, 4]],
  ])('%s with %s selects never strobes two chips', (name, select, masks) => {
    const { show, blank, driver } = pagePanel(name, { select });
    expect(new Set([...masksOf(show(blank())), ...masksOf(driver.heal())])).toEqual(new Set(masks));
  });
});

describe('busy times', () => {
  test('a checkerboard loses no strobe at the default wait, or at 60 us on the slowest clock', () => {
    const board = new Bitmap(128, 64);
    for (let at = 0; at < board.data.length; at++) board.data[at] = at & 16 ? 0xaa : 0x55;
    for (const settings of [{}, { clockKhz: 50, waitUs: 60 }]) pagePanel('pg12864wrm', settings).show(board);
    const { driver, emulator, clock, violations } = pagePanel('pg12864wrm', { waitUs: 2 });
    clock.play(driver.update({ picture: board }), emulator);
    expect(violations[0]).toContain('busy');
  });

  test.each([
    ['pg12864wrm', {}],
    ['ks0108-128x64', { select: 'one-line' }],
    ['ks0108-192x64', {}],
  ])('a full repaint of %s with %o takes at most 0.6 of the time of one chip after another', (name, settings) => {
    const { module, show } = pagePanel(name, settings);
    const sparse = noise(module.width, 64, 2);
    for (let x = 0; x < module.width; x += 5) sparse.fill({ x, y: 0, width: 3, height: 64 }, 'on');
    for (const picture of [noise(module.width, 64, 1), sparse]) {
      const clock = new BusClock(module);
      const startNs = clock.idleNs;
      clock.play(show(picture));
      expect(clock.idleNs - startNs).toBeLessThanOrEqual(0.6 * module.chips * 8 * (2 + 64) * 20_000);
    }
  });
});

describe('writes', () => {
  test('a run goes round the end of the page without a new column', () => {
    const { show, blank } = pagePanel('pg12864wrm');
    const picture = blank();
    show(picture);
    for (const x of [0, 63]) picture.set(x, 0);
    expect(String(show(picture))).toBe('1 c b8, 1 c 7f, 1 d 01, 1 d 01');
  });

  test.each(['ks0108-128x64', 'ks0108-192x64'])('%s sends equal parts once, wherever its counters were', (name) => {
    const { module, show, blank } = pagePanel(name);
    const picture = blank();
    show(picture);
    picture.set(20, 20);
    picture.set(100, 40);
    show(picture);
    for (let x = 0; x < module.width; x += 64) picture.draw(noise(64, 64, 1), x, 0);
    expect(show(picture).length).toBeLessThanOrEqual(8 * (1 + 64) + 2 * module.chips);
  });

  test.each([1, 3, 8, 13, -1, -8, -21])('a scroll by %i rows costs only the pages that new rows enter', (rows) => {
    const { show } = pagePanel('pg12864wrm');
    const sheet = noise(128, 200, 1);
    show(view(sheet, 100, 64));
    expect(show(view(sheet, 100 + rows, 64)).length).toBeLessThanOrEqual(Math.ceil(Math.abs(rows) / 8) * 132 + 1);
  });

  test('a list scrolls by the start line under a fixed title and beside a scroll bar', () => {
    const { show } = pagePanel('pg12864wrm');
    const sheet = noise(128, 200, 1);
    const screen = (top) => {
      const picture = view(sheet, top, 64);
      picture.fill({ x: 0, y: 0, width: 128, height: 10 }, 'off');
      picture.draw(noise(128, 8, 2), 0, 0);
      picture.fill({ x: 124, y: 10, width: 4, height: 54 }, 'off');
      picture.fill({ x: 125, y: 10 + top / 3, width: 3, height: 12 });
      return picture;
    };
    show(screen(0));
    for (const top of [9, 18, 27, 18]) expect(show(screen(top)).length).toBeLessThan(4.2 * 132);
  });

  test('one half scrolls while the other stays', () => {
    const { show } = pagePanel('pg12864wrm');
    const screen = (top) => {
      const picture = view(noise(128, 80, 1), top, 64);
      picture.fill({ x: 0, y: 0, width: 64, height: 64 }, 'off');
      picture.draw(noise(64, 64, 2), 0, 0);
      return picture;
    };
    show(screen(0));
    expect(masksOf(show(screen(8)))).toEqual(Array(66).fill(2));
  });

  test('with scroll off the start line stays at 0', () => {
    const { show } = pagePanel('pg12864wrm', { scroll: false });
    show(view(noise(128, 80, 1), 0, 64));
    expect(String(show(view(noise(128, 80, 1), 8, 64)))).not.toMatch(/c [c-f]/);
  });

  test('after one scroll off the page grid, repeated changes bring the picture back onto it', () => {
    const sheet = noise(128, 80, 1);
    const pictures = Array.from({ length: 31 }, (_, at) => {
      const picture = view(sheet, at === 0 ? 0 : 3, 64);
      if (at > 1) picture.fill({ x: 0, y: (at % 2) * 32, width: 128, height: 8 }, 'invert');
      return picture;
    });
    expect(expectNearPlainDelta(pictures).at(-1)).toBeLessThanOrEqual(2 * 132);
  });

  test.each(['clock', 'cursor', 'dialog', 'list', 'log', 'pages', 'progress', 'smooth', 'strip', 'sweep'])(
    'the %s scene never costs over 1.1 times a plain delta',
    (scene) => {
      const file = new URL(`../scenes/pg12864wrm/${scene}.pbm.gz`, import.meta.url);
      expectNearPlainDelta(decodePbm(gunzipSync(readFileSync(file)), scene));
    },
  );
});

test('starts dark, and turns on only when RAM is full', () => {
  const { show, blank } = pagePanel('pg12864wrm');
  expect(String(show(blank()))).toMatch(/^3 c 3e, 3 c c0, .*3 d 00, 3 c 3f$/);
});

test('names a setting that is out of range', () => {
  expect(() => createDriver(withSettings(findModule('pg12864wrm'), { waitUs: -1 }))).toThrow('"waitUs"');
});
