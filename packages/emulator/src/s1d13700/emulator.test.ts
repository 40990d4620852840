import { findModule } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import { describe, expect, test } from 'vitest';
import { createS1d13700Emulator } from './emulator.js';

/** 64x32 dots: 8x8 cells, AP = 8, and blocks 1, 2 and 3 at 1000, 2000 and 3000. */
const SET_UP = '40: 30 87 07 07 10 1f 08 00; 44: 00 10 1f 00 20 1f 00 30; 5c: 00 00; 4c';
const CLEAR = ['10', '20', '30', '40'].map((page) => `46: 00 ${page}; 42:${' 00'.repeat(512)}`).join('; ');
const FRAME_NS = 1e9 / 64;

function chip(script = '', start = `${SET_UP}; ${CLEAR}`) {
  const kinds = [];
  const log = [];
  const emulator = createS1d13700Emulator(findModule('s1d13700-64x32'), {
    onViolation: ({ kind }) => kinds.push(kind),
    onInstruction: (text) => log.push(text),
  });
  const run = (commands: string) => {
    for (const command of commands.split(';')) {
      for (const [at, byte] of (command.match(/\w\w/g) ?? []).entries()) {
        emulator.write(1, at > 0, Number.parseInt(byte, 16));
      }
    }
  };
  /** The first byte of each of the top lines. */
  const column = (lines: number, timeNs?: number) =>
    Array.from({ length: lines }, (_, y) => emulator.picture(timeNs).data[y * 8]);
  const corner = (width: number, height: number) => {
    const part = new Bitmap(width, height);
    part.draw(emulator.picture(), 0, 0);
    return part.toArt();
  };
  run(`${start}; ${script}`);
  return { emulator, run, column, corner, kinds, log };
}

const art = (lines: string) => Bitmap.fromArt(lines).toArt();

describe('memory', () => {
  test('starts as garbage that the seed chooses', () => {
    const show = (seed: number) => {
      const emulator = createS1d13700Emulator(findModule('pg320240'), { seed });
      return emulator.planes().at(-1).picture.toArt();
    };
    expect(show(1)).toBe(show(1));
    expect(show(1)).not.toBe(show(2));
  });

  test.each([
    ['4c', 0x2012],
    ['4d', 0x200e],
    ['4e', 0x2000],
    ['4f', 0x2020],
  ])('two writes after CSRDIR %s leave the cursor at %i, as CSRR reads', (direction, address) => {
    const { emulator } = chip(`${direction}; 46: 10 20; 42: 01 02; 47`);
    expect([emulator.read(1, true), emulator.read(1, true)]).toEqual([address & 0xff, address >> 8]);
  });

  test('MREAD needs no dummy read, and leaves the cursor ahead', () => {
    const { emulator, run, kinds } = chip('46: 00 20; 42: 11 22 33; 46: 00; 43');
    expect([emulator.read(1, true), emulator.read(1, true)]).toEqual([0x11, 0x22]);
    expect(kinds).toEqual([]);
    run('42: 00');
    expect(kinds).toEqual(['uncertain']);
  });

  test('SAD waits for its high byte, and the rest of a short list is kept', () => {
    const { run, column } = chip('46: 08 10; 42: aa; 46: 08 20; 42: 01; 5b: 0c; 59: 14; 44: 08');
    expect(column(2)).toEqual([0x00, 0xab]);
    run('44: 08 10');
    expect(column(2)).toEqual([0xaa, 0x01]);
  });
});

describe('text', () => {
  test('comes from the ROM, at the top left of its cell', () => {
    const { corner } = chip('46: 00 10; 42: 54 10; 59: 04');
    expect(corner(16, 8)).toBe(
      art(`
        #####...######..
        ..#.....######..
        ..#.....######..
        ..#.....######..
        ..#.....######..
        ..#.....######..
        ..#.....######..
        ........######..`),
    );
  });

  test('reads as characters', () => {
    const { emulator } = chip('46: 08 10; 42: 41 5c 7e 7f b1 1f 00 83; 59: 04');
    expect(emulator.text()).toEqual(['        ', 'A¥→←ｱ█ ₃', '        ', '        ']);
  });

  test.each([
    ['80', '00 54'],
    ['e1', '08 57'],
  ])('code %s beside the ROM is at SAG + 8 x code', (code, address) => {
    const { column } = chip(`5c: 00 50; 46: ${address}; 42: 81 42; 46: 00 10; 42: ${code}; 59: 04`);
    expect(column(2)).toEqual([0x81, 0x42]);
  });

  test('with M0 and M2 every code has 16 rows of CGRAM', () => {
    const glyph = `46: 10 04; 42: 80${' 00'.repeat(14)} 01`;
    const { column, kinds, emulator } = chip(`40: 35 87 0f; ${glyph}; 46: 00 10; 42: 41; 59: 04`);
    expect(column(16)).toEqual([0x80, ...new Array(14).fill(0), 0x01]);
    expect(emulator.planes().at(-1).picture.get(8, 64)).toBe(true);
    expect(kinds).toEqual([]);
  });

  test('sits one line lower with IV = 0', () => {
    expect(chip('40: 10; 46: 00 10; 42: 54; 59: 04').column(3)).toEqual([0x00, 0xf8, 0x20]);
  });

  test('moves left by HDOT SCR, and the extra byte comes into view', () => {
    const { emulator, kinds } = chip('40: 30 87 07 08 10 1f 09 00; 46: 00 10; 42: 54; 46: 08; 42: 54; 5a: 03; 59: 04');
    expect([...emulator.picture().data.subarray(0, 8)]).toEqual([0xc0, 0, 0, 0, 0, 0, 0, 0x07]);
    expect(kinds).toEqual([]);
  });
});

describe('layers', () => {
  const BYTES = '46: 00 10; 42: f0; 46: 00 20; 42: cc; 46: 00 30; 42: 81';

  test.each([
    ['0c', 0xfc],
    ['0d', 0x3c],
    ['0e', 0xc0],
    ['1c', 0xfd],
    ['1d', 0xbd],
    ['1e', 0xc1],
  ])('OVLAY %s combines F0, CC and 81 into %i', (overlay, byte) => {
    const { column, kinds } = chip(`${BYTES}; 5b: ${overlay}; 59: 54`);
    expect(column(1)).toEqual([byte]);
    expect(kinds).toEqual([]);
  });

  test('text rules out a third layer', () => {
    const { emulator } = chip('5b: 10; 59: 54');
    expect(emulator.planes().map(({ name }) => name)).toEqual(['Layer 1', 'Layer 2', 'CGRAM']);
  });

  test.each([
    [
      '01 00 20 1f',
      [
        [0xf0, 0, 0x81],
        [0xcc, 0, 0],
      ],
    ],
    [
      '1f 00 20 01',
      [
        [0xf0, 0, 0],
        [0xcc, 0, 0x81],
      ],
    ],
  ])('block 3 starts below the shorter block: SL1, SAD2, SL2 = %s', (list, layers) => {
    const { emulator } = chip(`${BYTES}; 44: 00 10 ${list}; 5b: 0c; 59: 54`);
    const tops = emulator.planes().map(({ picture }) => [0, 8, 16].map((at) => picture.data[at]));
    expect(tops.slice(0, 2)).toEqual(layers);
  });

  test('a dual panel shows blocks 3 and 4 in its lower half', () => {
    const { column } = chip(`${BYTES}; 46: 00 40; 42: 18; 40: 38; 44: 00 10 0f 00 20 0f 00 30 00 40; 5b: 0c; 59: 54`);
    expect([column(17)[0], column(17)[16]]).toEqual([0xfc, 0x99]);
  });

  test.each([
    ['85', '#.#.#.##....####..'],
    ['89', '#.#.#.########....'],
  ])('FX = %s applies to graphics too', (fx, dots) => {
    expect(chip(`40: 30 ${fx}; 46: 00 20; 42: ab c3 f0; 59: 10`).corner(18, 1)).toBe(dots);
  });
});

describe('flashing', () => {
  test.each([
    ['20', 32],
    ['30', 4],
  ])('a block with attributes %s is lit for 70%% of every %i frames', (attributes, frames) => {
    const { column, emulator } = chip(`46: 00 20; 42: ff; 59: ${attributes}`);
    const at = (share: number) => column(1, share * frames * FRAME_NS)[0];
    expect([0.05, 0.65, 0.75, 0.95, 1.05].map(at)).toEqual([0xff, 0xff, 0, 0, 0xff]);
    expect([column(1)[0], emulator.animated]).toEqual([0xff, true]);
  });

  test('the cursor is an underline or a block at the memory pointer', () => {
    const { run, column } = chip('5d: 04 02; 46: 00 10; 59: 05');
    expect(column(4)).toEqual([0, 0, 0xf8, 0]);
    run('5d: 01 82');
    expect(column(4)).toEqual([0xc0, 0xc0, 0xc0, 0]);
    run('42: 20');
    expect(column(4)).toEqual([0, 0, 0, 0]);
  });

  test('the slow cursor takes 64 frames, and is not animated outside its layer', () => {
    const { run, column, emulator } = chip('5d: 07 00; 46: 00 10; 59: 17');
    expect([30, 50].map((frame) => column(1, frame * FRAME_NS)[0])).toEqual([0xff, 0]);
    expect(emulator.animated).toBe(true);
    run('46: 00 20');
    expect(emulator.animated).toBe(false);
  });
});

describe('power', () => {
  const LIT = '46: 00 20; 42: ff; 59: 10';

  test.each(['58', '40: 30', '53; 40: 30'])('%s blanks the glass, and a bare DISP ON brings all back', (commands) => {
    const { run, column } = chip(`${LIT}; ${commands}`);
    expect(column(1)).toEqual([0]);
    run('59');
    expect(column(1)).toEqual([0xff]);
  });

  test('a reset keeps RAM, a power cycle does not, and both leave the chip asleep', () => {
    const { emulator, run, column, kinds } = chip(LIT);
    emulator.reset();
    run('59');
    expect([column(1), kinds]).toEqual([[0], ['asleep']]);
    run(`${SET_UP}; 59: 10`);
    expect(column(3)).toEqual([0xff, 0, 0]);
    emulator.powerCycle();
    run(`${SET_UP}; 59: 10`);
    expect(column(3)).not.toEqual([0xff, 0, 0]);
  });

  test.each([
    [[3, 6, 9, 9.002], []],
    [[2.9, 6, 9, 9.002], ['busy']],
    [[3, 5.9, 9, 9.002], ['busy']],
    [[3, 6, 8.9, 9.002], ['busy']],
  ])('the oscillator needs 3 ms after power-on, SYSTEM SET and P1: writes at %j ms give %j', (times, expected) => {
    const { emulator, kinds } = chip('', '');
    for (const [at, byte] of [0x40, 0x30, 0x87, 0x07].entries()) emulator.write(1, at > 0, byte, times[at] * 1e6);
    expect(kinds).toEqual(expected);
  });
});

describe('violations', () => {
  test.each([
    ['address', 'a write past 7FFF', '46: ff 7f; 42: 00 00'],
    ['address', 'a scan past 7FFF', '44: 00 10 1f 01 7f; 59: 10'],
    ['address', 'CGRAM past 7FFF', '5c: 00 79; 59: 04'],
    ['undefined-instruction', 'an unknown command', '41'],
    ['surplus-parameter', 'a third byte of CSRW', '46: 00 00 00'],
    ['reserved-bits', 'M1', '40: 32'],
    ['setup', 'too short a line', '40: 30 87 07 07 08; 59: 10'],
    ['setup', "another panel's line count", '40: 30 87 07 07 10 1e; 59: 10'],
    ['setup', 'MX = 3', '5b: 03; 59: 14'],
    ['setup', 'grey', '60: 01; 59: 10'],
    ['setup', 'SAG other than 0 with M0', '40: 31; 5c: 00 50; 59: 04'],
    ['setup', 'a cursor below its cell', '5d: 04 08; 59: 05'],
    ['setup', 'an underline on graphics', '5b: 0c; 59: 05'],
    ['uncertain', 'half of AP', '40: 30 87 07 07 10 1f 08; 58'],
    ['uncertain', 'HDOT SCR on graphics', '5a: 01; 59: 10'],
    ['uncertain', 'tall glyphs beside the ROM', '40: 34; 59: 04'],
    ['uncertain', 'SL1 > SL2 with text', '44: 00 10 1f 00 20 0f; 59: 14'],
    ['uncertain', 'XOR with a flashing block', '5b: 01; 59: 24'],
    ['uncertain', 'AND with a block that is off', '5b: 02; 59: 10'],
  ])('"%s" is reported once for %s', (kind, _, script) => {
    const { emulator, run, kinds } = chip(script);
    emulator.picture();
    run('59; 46: 00 00');
    expect(kinds).toEqual([kind]);
  });

  test('a scan that ends at 7FFF is allowed', () => {
    expect(chip('44: 00 10 1f 00 7f; 59: 10; 4c').kinds).toEqual([]);
  });

  test('there is no status, and no data without MREAD or CSRR', () => {
    const { emulator, kinds } = chip();
    emulator.read(1, false);
    emulator.read(1, true);
    expect(kinds).toEqual(['undefined-read', 'undefined-read']);
  });
});

test("each write is told in the datasheet's words", () => {
  expect(chip('46: 34 12; 42: ab').log.slice(-5)).toEqual([
    'CSRW',
    'CSRW address low = 34',
    'CSRW address high = 12',
    'MWRITE',
    'Write AB at 1234',
  ]);
});
