import { findModule } from '@nematic/display';
import { expect, test } from 'vitest';
import { createSt7920Emulator } from './emulator.js';

/** `send` takes hex bytes, with `:` before data. */
function start(setUp = '0c 01 34 36') {
  const kinds = [];
  const emulator = createSt7920Emulator(findModule('st7920-128x64'), { onViolation: ({ kind }) => kinds.push(kind) });
  const send = (text) => {
    for (const word of text.split(' ')) emulator.write(1, word[0] === ':', Number.parseInt(word.slice(-2), 16));
  };
  const row = (y, x = 0) =>
    emulator
      .picture()
      .toArt()
      .split('\n')
      [y].slice(x, x + 16);
  send(setUp);
  return { emulator, send, row, kinds };
}

test('words 8 to 15 of a GDRAM row are the bottom half, with D15 leftmost', () => {
  const { send, row, kinds } = start();
  send('82 87 :c0 :01 :f0 :0f');
  expect([row(2, 112), row(34)]).toEqual(['##.............#', '####........####']);
  expect(kinds).toEqual([]);
});

test('the horizontal address wraps without moving the vertical one', () => {
  const { send, row } = start();
  send('85 8f :00 :00 :aa :aa');
  expect(row(5)).toBe('#.#.#.#.#.#.#.#.');
});

test('one Function set does not alter both RE and G', () => {
  const { send, row } = start('0c 01 36 80 80 :ff :00');
  expect(row(0)).toBe('................');
  send('36 30');
  expect(row(0)).toBe('########........');
});

test('GDRAM starts as garbage, which Display clear leaves alone', () => {
  const { emulator } = start();
  expect(emulator.picture().data.filter(Boolean).length).toBeGreaterThan(1000);
});

test('a CGRAM glyph shows by its code, XORed with graphics', () => {
  const { send, row } = start('0c 01 50 :ff :00 80 :00 :02');
  expect(row(0)).toBe('########........');
  send('34 36 80 80 :0f :f0');
  expect(row(0)).toBe('####....####....');
});

test('Reverse toggles a line, and a reset ends it', () => {
  const { emulator, send, row } = start('0c 01 34 05');
  expect([row(15), row(16), row(48)]).toEqual(['.'.repeat(16), '#'.repeat(16), '#'.repeat(16)]);
  send('05');
  expect(row(16)).toBe('.'.repeat(16));
  send('05');
  emulator.reset();
  send('0c');
  expect(row(16)).toBe('.'.repeat(16));
});

test('the scroll address brings a hidden row to the top', () => {
  const { send, row } = start();
  send('a8 80 :80 :01 03 68');
  expect(row(0)).toBe('#..............#');
});

test('standby blanks the glass until the next instruction', () => {
  const { send, row } = start('0c 01 34 36 80 80 :ff :ff 01');
  expect(row(0)).toBe('.'.repeat(16));
  send('36');
  expect(row(0)).toBe('#'.repeat(16));
});

test('a read after an address is a dummy, and the status gives the address', () => {
  const { emulator, send } = start('01 91 :41 :42 91');
  expect([0, 1, 2].map(() => emulator.read(1, true)).slice(1)).toEqual([0x41, 0x42]);
  expect(emulator.read(1, false)).toBe(0x12);
  send('20');
  expect([emulator.read(1, false), emulator.read(1, false)]).toEqual([0x10, 0x20]);
});

test.each([
  [0x0c, 72_000],
  [0x01, 1_600_000],
])('instruction %i keeps the chip busy for %i ns', (byte, busyNs) => {
  const { emulator, kinds } = start('30');
  emulator.write(1, false, byte, 1e9);
  expect(emulator.read(1, false, 1e9 + busyNs - 1) & 0x80).toBe(0x80);
  emulator.write(1, false, 0x30, 1e9 + busyNs - 1);
  emulator.write(1, false, 0x30, 1e9 + busyNs);
  expect(kinds).toEqual(['busy']);
});

test.each([
  ['10', 'undefined-instruction'],
  ['41', 'undefined-instruction'],
  ['80 90', 'address'],
  ['c0', 'address'],
  ['80 :00', 'address'],
  ['80 80 :00 81', 'address'],
  ['03 30 40', 'address'],
])('%s in the extended set is reported as %s', (text, kind) => {
  const { send, kinds } = start();
  send(text);
  expect(kinds).toEqual([kind]);
});
