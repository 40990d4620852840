import { BusClock, Writes } from '@nematic/display';
import { createRandom } from '@nematic/emulator';
import { describe, expect, test } from 'vitest';
import { bar, type Cell, icon, Panel, romText, text } from './hd44780-panel.js';

const NEWS = 'The boiler is running hotter than usual, so call the keeper soon. '.repeat(4);
const isClear = (writes: Writes) => /\bc 01\b/.test(writes.toString());

describe('runs', () => {
  test('a change at the address counter needs no address', () => {
    const panel = new Panel('hd44780-16x2');
    panel.show(['ab']);
    expect(panel.show(['abc']).toString()).toBe('1 d 63');
  });

  test('the end of row 0 runs on into row 2 of a 20x4, and that of row 3 into row 0', () => {
    const panel = new Panel('hd44780-20x4');
    panel.show(['', 'x']);
    const [a, d] = ['a'.padStart(20), 'd'.padStart(20)];
    expect(panel.show([a, 'x', 'b']).toString()).toBe('1 c 93, 1 d 61, 1 d 62');
    expect(panel.show([`e${a.slice(1)}`, 'x', 'b', d]).toString()).toBe('1 c e7, 1 d 64, 1 d 65');
  });

  /** The fewest instructions that write some DDRAM addresses, by breadth-first search over every address and write. */
  function search(dirty: number[], counter: number, end: number | undefined): number {
    const after = (address: number) => (address === 0x27 ? 0x40 : address === 0x67 ? 0 : address + 1);
    const addresses = Array.from({ length: 80 }, (_, at) => (at < 40 ? at : 0x40 + at - 40));
    let states = [[counter, (1 << dirty.length) - 1]];
    const seen = new Set<number>();
    for (let steps = 0; ; steps++) {
      if (states.some(([at, left]) => left === 0 && (end === undefined || at === end))) return steps;
      states = states
        .flatMap(([at, left]) => [
          [after(at), dirty.includes(at) ? left & ~(1 << dirty.indexOf(at)) : left],
          ...(seen.has(-1 - left) ? [] : (seen.add(-1 - left) && addresses).map((address) => [address, left])),
        ])
        .filter(([at, left]) => !seen.has(left * 128 + at) && seen.add(left * 128 + at));
    }
  }

  test('no sequence of addresses and data is shorter, with or without a cursor', () => {
    const panel = new Panel('hd44780-40x2');
    const random = createRandom(5);
    const near = [0x00, 0x01, 0x02, 0x25, 0x26, 0x27, 0x40, 0x41, 0x66, 0x67];
    const rows = [romText(NEWS.slice(0, 40)), romText(NEWS.slice(50, 90))];
    panel.show(rows);
    for (let frame = 0; frame < 200; frame++) {
      const dirty = near.filter(() => random(2) === 0).slice(0, 7);
      for (const address of dirty) rows[address >> 6][address & 0x3f] = romText(String(frame % 10))[0];
      const end = frame < 100 ? undefined : near[random(near.length)];
      const cursor = end === undefined ? undefined : { column: end & 0x3f, row: end >> 6, blink: false };
      const counter = (panel.emulator.read?.(1, false) ?? 0) & 0x7f;
      const before = panel.emulator.text?.() ?? [];
      const changed = dirty.filter((address) => before[address >> 6][address & 0x3f] !== String(frame % 10));
      const cursorSwitch = frame === 100 ? 1 : 0;
      expect(panel.show(rows, { cursor }).length - cursorSwitch).toBe(search(changed, counter, end));
    }
  });

  test('a screen that changes everywhere needs no address at all', () => {
    const panel = new Panel('hd44780-20x4');
    panel.show(['abc']);
    expect(panel.show(new Array(4).fill('x'.repeat(20))).length).toBe(80);
    expect(panel.lines).toEqual(new Array(4).fill('x'.repeat(20)));
  });
});

describe('glyphs', () => {
  test('one that many cells show is redefined in place, by its changed rows', () => {
    const panel = new Panel('hd44780-16x2');
    const spread = (cell: Cell) => [[cell, ...text('ab'), cell], [cell]];
    panel.show(spread(icon(0)));
    expect(panel.show(spread({ rows: icon(0).rows.with(2, 0).with(3, 0) })).toString()).toBe('1 c 42, 1 d 00, 1 d 00');
  });

  test('the ends of a moving bar come to have a slot each', () => {
    const panel = new Panel('hd44780-16x2');
    const costs = Array.from({ length: 60 }, (_, dots) => {
      return panel.show([[...new Array(Math.floor(dots / 5)).fill(bar(5)), bar(dots % 5)]]).length;
    });
    expect(Math.max(...costs.slice(20))).toBe(2);
  });

  /** Changed runs only, with one glyph in slot 0. */
  const runsCost = (before: readonly number[], after: readonly number[]) =>
    after.reduce((cost, row, at) => (row === before[at] ? cost : cost + (after[at - 1] === before[at - 1] ? 2 : 1)), 0);

  test('no loop of glyphs costs over 1.1 times a plain delta, however early it stops', () => {
    for (const length of [2, 3, 6, 8, 9]) {
      for (const changedRows of [1, 2, 3, 4, 6, 8]) {
        for (const copies of [1, 2]) {
          const panel = new Panel('hd44780-8x2');
          const glyph = (at: number) => icon(at % length).rows.map((row, y) => (y < changedRows ? row : 21));
          const screen = (at: number) => new Array(copies).fill([{ rows: glyph(at) }]);
          panel.show(screen(0));
          let [ours, plain] = [0, 0];
          for (let at = 1; at <= 60; at++) {
            ours += panel.show(screen(at)).length;
            plain += runsCost(glyph(at - 1), glyph(at));
            if (at >= 10) expect(ours, `${length} glyphs, ${changedRows} rows, ${at}`).toBeLessThanOrEqual(1.1 * plain);
          }
        }
      }
    }
  });
});

describe('display shift', () => {
  test.each([
    ['hd44780-16x2', {}],
    ['hd44780-40x2', {}],
    ['hd44780-16x1', { split: false }],
    ['pc4004', {}],
  ])('a lone marquee on %s costs about one write a step, round the whole line', (name, settings) => {
    const panel = new Panel(name, settings);
    const columns = panel.module.width / 5;
    let writes = 0;
    for (let at = 0; at < 103; at++) {
      const { length } = panel.show([NEWS.slice(at, at + columns)]);
      if (at > 2) writes += length;
      expect(panel.lines.join('')).toBe(NEWS.slice(at, at + columns).trimEnd());
    }
    expect(writes).toBeLessThanOrEqual(103);
    panel.show(['Stopped']);
    expect(panel.lines[0]).toBe('Stopped');
    expect(panel.violations).toEqual([]);
  });

  test('two rows slide together, either way and by more than a cell, with their glyphs', () => {
    const panel = new Panel('hd44780-16x2');
    const window = (at: number) => ['Crème brûlée au café, très chaude'.slice(at, at + 16), NEWS.slice(at, at + 16)];
    panel.show(window(3));
    expect(panel.show(window(2)).length).toBeLessThanOrEqual(1 + 4 + 9);
    expect(panel.show(window(4)).length).toBeLessThanOrEqual(2 + 4);
    expect(panel.lines).toEqual([expect.stringMatching(/^e br[₀-₇]l[₀-₇]e au caf[₀-₇]$/), NEWS.slice(4, 20)]);
  });

  test.each(['hd44780-8x1', 'hd44780-16x1', 'hd44780-8x2', 'hd44780-20x4', 'hd44780-40x2'])(
    'on %s any mix of slides, glyphs, cursor moves and healing shows the right picture',
    (name) => {
      const panel = new Panel(name, { busWidth: 4 });
      const random = createRandom(11);
      const { columns, rows } = panel.module.cells ?? { columns: 0, rows: 0 };
      const tape = romText(NEWS).map((cell) => (random(6) === 0 ? icon(random(8)) : cell));
      let [at, rowsInUse, shifts] = [60, 1, 0];
      for (let frame = 0; frame < 150; frame++) {
        at += [1, 1, 1, 1, 1, -1, -1, -3, 2, 0][random(10)];
        if (random(15) === 0) rowsInUse = 1 + random(rows);
        if (random(5) === 0) tape[at + random(columns)] = icon(random(8));
        const screen = Array.from({ length: rowsInUse }, (_, row) => tape.slice(at + 9 * row));
        const cursor = random(4) === 0 ? { column: random(columns), row: random(rows), blink: false } : undefined;
        const { picture } = panel.frame(screen);
        const before = panel.told.length;
        panel.send(panel.driver.update({ picture, cursor }));
        if (panel.told.slice(before).some((text) => text.startsWith('Shift display'))) shifts++;
        panel.heal(random(3));
        if (cursor) picture.fill({ x: cursor.column * 5, y: cursor.row * 8 + 7, width: 5, height: 1 });
        expect(panel.emulator.picture().equals(picture), `frame ${frame}`).toBe(true);
      }
      expect(panel.violations).toEqual([]);
      expect(shifts).toBeGreaterThan(10);
    },
  );

  test('a row that stays is never shifted and written back', () => {
    const panel = new Panel('hd44780-16x2');
    panel.show(['Hi', NEWS.slice(0, 16)]);
    const titles = new Set<string>();
    panel.send(panel.driver.update(panel.frame(['Hi', NEWS.slice(1, 17)])), () => titles.add(panel.lines[0]));
    expect([...titles]).toEqual(['Hi']);
  });
});

describe('Clear', () => {
  const full = new Array(4).fill('x'.repeat(20));

  test('is used when most of a full screen goes blank', () => {
    const panel = new Panel('hd44780-20x4');
    panel.show(full);
    expect(panel.show(['Ok']).toString()).toBe('1 c 01, 1 d 4f, 1 d 6b');
  });

  test('is not used if a cell that stays would flash, or if it is slower', () => {
    const [flashing, slow] = [new Panel('hd44780-20x4'), new Panel('hd44780-20x4', { clearUs: 6000 })];
    for (const panel of [flashing, slow]) panel.show(full);
    expect([isClear(flashing.show(['x'])), isClear(slow.show(['Ok']))]).toEqual([false, false]);
  });
});

describe('two chips', () => {
  test('share a strobe for bytes that both need', () => {
    const panel = new Panel('pc4004');
    panel.show([]);
    expect(panel.show([' a', '', ' ab', 'c']).toString()).toBe('3 c 81, 3 d 61, 2 d 62, 2 c c0, 2 d 63');
  });

  test.each([4, 8])('repaint in at most 0.6 of the time of one after the other, on %i bits', (busWidth) => {
    const panel = new Panel('pc4004', { busWidth });
    panel.show(new Array(4).fill('#'.repeat(40)));
    // The second row comes again as the third, which must not tempt the chips to wait for each other.
    const writes = panel.show([0, 45, 45, 90].map((at) => NEWS.slice(at, at + 40)));
    const timeOf = (list: Writes) => {
      const clock = new BusClock(panel.module);
      const start = clock.idleNs;
      clock.play(list);
      return clock.idleNs - start;
    };
    const alone = [1, 2].map((chip) => new Writes(writes.packed.filter((_, at) => writes.chips(at) & chip)));
    expect(timeOf(writes) / (timeOf(alone[0]) + timeOf(alone[1]))).toBeLessThanOrEqual(0.51);
    expect(panel.violations).toEqual([]);
  });

  test('one is written while the other clears', () => {
    const panel = new Panel('pc4004');
    panel.show(new Array(4).fill('#'.repeat(40)));
    const start = panel.clock.idleNs;
    expect(isClear(panel.show(['Ok', '', 'y'.repeat(30).padEnd(40, '#'), '#'.repeat(40)]))).toBe(true);
    expect((panel.clock.idleNs - start) / 1000).toBeLessThan(2200 + 3 * 65);
  });
});
