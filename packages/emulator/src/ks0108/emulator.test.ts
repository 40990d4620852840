import { findModule, withSettings } from '@nematic/display';
import { expect, test } from 'vitest';
import { createKs0108Emulator } from './emulator.js';

// The instruction table of the Samsung KS0108B datasheet.
const OFF = 0x3e;
const ON = 0x3f;
const Y = 0x40;
const PAGE = 0xb8;
const START_LINE = 0xc0;
const LEFT = 1;
const RIGHT = 2;
const BOTH = 3;

/** A cleared panel that is on, with both counters at page 0, column 0. */
function panel(settings = {}) {
  const violations = [];
  const instructions = [];
  const emulator = createKs0108Emulator(withSettings(findModule('ks0108-128x64'), settings), {
    onViolation: ({ kind }) => violations.push(kind),
    onInstruction: (text, chips) => instructions.push(`${chips} ${text}`),
  });
  const command = (chips, ...bytes) => {
    for (const byte of bytes) emulator.write(chips, false, byte);
  };
  const data = (chips, ...bytes) => {
    for (const byte of bytes) emulator.write(chips, true, byte);
  };
  for (let page = 7; page >= 0; page--) {
    command(BOTH, PAGE + page, Y, ON);
    data(BOTH, ...Array(64).fill(0));
  }
  instructions.length = 0;
  const dots = () =>
    emulator
      .picture()
      .toArt()
      .split('\n')
      .flatMap((row, y) => [...row.matchAll(/#/g)].map(({ index }) => `${index},${y}`));
  return { emulator, command, data, dots, violations, instructions };
}

test('powers up dark, with garbage in RAM that the seed chooses', () => {
  const lit = (seed) => {
    const emulator = createKs0108Emulator(findModule('ks0108-128x64'), { seed });
    expect(emulator.picture().toArt()).not.toContain('#');
    emulator.write(BOTH, false, ON);
    return emulator.picture().toArt();
  };
  expect(lit(1)).toContain('#');
  expect(lit(1)).toBe(lit(1));
  expect(lit(1)).not.toBe(lit(2));
});

test('a byte is a strip with bit 0 on top, and Y wraps on the same page and chip', () => {
  const { command, data, dots } = panel();
  command(RIGHT, Y + 63, PAGE + 1);
  data(RIGHT, 0x01, 0x80);
  expect(dots()).toEqual(['127,8', '64,15']);
});

test('raising the start line moves one chip up, and round', () => {
  const { command, data, dots } = panel();
  data(BOTH, 0b1001);
  command(LEFT, START_LINE + 2);
  expect(dots()).toEqual(['64,0', '0,1', '64,3', '0,62']);
});

test('a display that is off takes data and keeps it', () => {
  const { command, data, dots } = panel();
  command(BOTH, OFF);
  data(LEFT, 1);
  expect(dots()).toEqual([]);
  command(BOTH, ON);
  expect(dots()).toEqual(['0,0']);
});

test('the first read after an address is stale, and reads move Y on', () => {
  const { emulator, command, data, dots } = panel();
  data(LEFT, 1, 2);
  command(LEFT, Y);
  emulator.read(LEFT, true);
  expect(emulator.read(LEFT, true)).toBe(1);
  command(LEFT, Y + 9);
  expect(emulator.read(LEFT, true)).toBe(2);
  data(LEFT, 4);
  expect(dots()).toEqual(['0,0', '1,1', '10,2']);
});

test.each([
  [250, 12_000],
  [50, 60_000],
])('at %i kHz a chip is busy for %i ns, and drops what comes sooner', (clockKhz, busyNs) => {
  const { emulator, dots, violations } = panel({ clockKhz });
  emulator.write(LEFT, true, 1, 0);
  expect([emulator.read(LEFT, false, busyNs - 1), emulator.read(RIGHT, false, busyNs - 1)]).toEqual([0x80, 0]);
  emulator.write(BOTH, true, 2, busyNs - 1);
  emulator.write(LEFT, true, 4, busyNs);
  expect(dots()).toEqual(['0,0', '64,1', '1,2']);
  expect(violations).toEqual(['busy']);
});

test('reset turns the display off and zeroes the start line, but keeps RAM and the address', () => {
  const { emulator, command, data, dots } = panel();
  data(LEFT, 1);
  command(LEFT, START_LINE + 5);
  emulator.reset(0);
  expect([emulator.read(LEFT, false, 1), emulator.read(LEFT, false, 1e6)]).toEqual([0xb0, 0x20]);
  command(BOTH, ON);
  data(LEFT, 1);
  expect(dots()).toEqual(['0,0', '1,0']);
});

test('a power cycle loses RAM', () => {
  const { emulator, command, dots } = panel();
  emulator.powerCycle();
  expect(dots()).toEqual([]);
  command(BOTH, ON);
  expect(dots().length).toBeGreaterThan(3000);
});

test('reports an undefined instruction, a read of two chips and a chip that is not there', () => {
  const { emulator, command, violations } = panel();
  command(LEFT, 0xb0);
  emulator.read(BOTH, false);
  command(4, ON);
  expect(violations).toEqual(['undefined-instruction', 'contention', 'select']);
});

test('tells each write in the words of the datasheet', () => {
  const { command, data, instructions } = panel();
  command(BOTH, PAGE + 3, Y + 7, START_LINE + 9, OFF);
  data(RIGHT, 0xa5);
  expect(instructions).toEqual([
    '3 Set page 3',
    '3 Set Y address 7',
    '3 Display start line 9',
    '3 Display off',
    '2 Write data 0xA5',
  ]);
});
