import { findModule, type Setting, withSettings } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import { describe, expect, test } from 'vitest';
import { createHd44780Emulator } from './emulator.js';

const MS = 1e6;
/** Function set for 8 bits and two lines, then display on. */
const START = '38 0c';

/** A script is instructions in hex, `=hh` for a data byte, and `'text` for several. */
function bench(name = 'hd44780-8x2', settings: Record<string, Setting> = {}, seed = 1) {
  const kinds: string[] = [];
  const told: string[] = [];
  const emulator = createHd44780Emulator(withSettings(findModule(name), settings), {
    seed,
    onViolation: ({ kind }) => kinds.push(kind),
    onInstruction: (text) => told.push(text),
  });
  const run = (script: string, chips = 1) => {
    for (const word of script.split(' ')) {
      if (word[0] === "'") for (const letter of word.slice(1)) emulator.write(chips, true, letter.charCodeAt(0));
      else emulator.write(chips, word[0] === '=', Number.parseInt(word.replace('=', ''), 16));
    }
    return emulator.text?.().map((line) => line.trimEnd());
  };
  const read = (isData: boolean, timeNs?: number, chips = 1) => emulator.read?.(chips, isData, timeNs);
  const cell = (column: number, row: number, timeNs?: number) => {
    const dots = new Bitmap(5, 8);
    dots.draw(emulator.picture(timeNs), -column * 5, -row * 8);
    return dots.toArt().replaceAll('\n', ' ');
  };
  return { emulator, kinds, told, run, read, cell };
}

describe('power-on', () => {
  test('the display is off, clear and in one-line mode, and CGRAM holds garbage that the seed chooses', () => {
    const { run } = bench();
    expect(run("'a")).toEqual(['', '']);
    expect(run("0c a8 'b")).toEqual(['a', '']);
    const [first, second] = [1, 2].map((seed) => bench('pc0802', {}, seed).emulator.planes?.()[0].picture.toArt());
    expect(first).not.toBe(second);
  });

  test('the chip is busy for 10 ms, also after a power cycle', () => {
    const { emulator, read, run } = bench();
    expect([read(false, 9.9 * MS), read(false, 10 * MS)]).toEqual([0x80, 0]);
    run(`${START} 'a`);
    emulator.powerCycle(100 * MS);
    expect([read(false, 109 * MS), read(false, 110 * MS), run('0c')]).toEqual([0x80, 0, ['', '']]);
  });
});

describe('geometry', () => {
  test.each([
    ['hd44780-16x4', "80 'a c0 'b 90 'c d0 'd", ['a', 'b', 'c', 'd']],
    ['hd44780-20x4', "80 'a c0 'b 94 'c d4 'd", ['a', 'b', 'c', 'd']],
    ['hd44780-16x1', "87 'ax c0 'b", ['       ab']],
  ])('%s', (name, script, lines) => {
    expect(bench(name).run(`${START} ${script}`)).toEqual(lines);
  });

  test('a linear 16x1 shows one line', () => {
    expect(bench('hd44780-16x1', { split: false }).run("30 0c 87 'ab")).toEqual(['       ab']);
  });

  test('a 40x4 is two chips, each with its own CGRAM, that must not be read together', () => {
    const { run, read, kinds, emulator } = bench('pc4004');
    run(`${START} 'a`, 3);
    expect(run("c0 'b", 2)).toEqual(['a', '', 'a', 'b']);
    expect(emulator.planes?.().map(({ name }) => name)).toEqual(['CGRAM E1', 'CGRAM E2']);
    read(false, undefined, 3);
    run('80', 4);
    expect(kinds).toEqual(['contention', 'select']);
  });
});

describe('the address counter', () => {
  test.each([
    ["38 a7 'a", 0x40],
    ["38 e7 'a", 0x00],
    ["38 04 c0 'a", 0x27],
    ['38 80 10', 0x67],
    ['38 a7 17', 0x40],
    ["30 cf 'a", 0x00],
    ['38 7f =00', 0x00],
    ['38 85 18', 0x05],
    ['38 85 03', 0x00],
  ])('after %s is %i', (script, address) => {
    const { run, read, kinds } = bench();
    run(script);
    expect([read(false), kinds]).toEqual([address, []]);
  });

  test('an address with no cell is reported, and so is data for it', () => {
    const { run, kinds } = bench();
    expect(run(`${START} a8 'a`)).toEqual(['', '']);
    run('30 d0 00');
    expect(kinds).toEqual(['address', 'address', 'address', 'undefined-instruction']);
  });
});

describe('shift', () => {
  test('turns each line on its own, until Home', () => {
    const { run } = bench();
    expect(run(`${START} 'abc a7 'yz 1c`)).toEqual(['yabc', ' z']);
    expect(run('18 1b')).toEqual(['bc', '']);
    expect(run('02')).toEqual(['abc', 'z']);
  });

  test('follows DDRAM writes when S is set, but not CGRAM writes or reads', () => {
    const { run, read } = bench();
    expect(run(`${START} 07 84 'ab 40 =00 84`)).toEqual(['  ab', '']);
    read(true);
    expect(run("05 83 'c")).toEqual(['  cab', '']);
  });

  test('Clear undoes it and sets I/D, and keeps S and CGRAM', () => {
    const { run, read } = bench();
    expect(run(`${START} 40 =15 05 18 01 84 'ab 40`)).toEqual(['  ab', '']);
    expect(read(true)).toBe(0x15);
  });
});

describe('glyphs and the cursor', () => {
  test('codes 08 to 0F mirror 00 to 07, and a redefinition shows at once', () => {
    const { run, cell } = bench();
    expect(run(`${START} =01 =09 =df =ff 48 =f0 =08 =04 =02 =01 =00 =00 =1f`)).toEqual(['₁₁°█', '']);
    expect([cell(0, 0), cell(1, 0)]).toEqual(new Array(2).fill('#.... .#... ..#.. ...#. ....# ..... ..... #####'));
  });

  test('5x10 has four glyphs of eleven rows, whose last three fall on the second line', () => {
    const { run, cell, emulator } = bench();
    expect(run('34 0c =03 50 =10 =00 =00 =00 =00 =00 =00 =01 =02 =04 =08 =1f')).toEqual(['₁', '']);
    expect(cell(0, 0)).toBe('#.... ..... ..... ..... ..... ..... ..... ....#');
    expect(cell(0, 1)).toBe('...#. ..#.. .#... ..... ..... ..... ..... .....');
    expect(emulator.planes?.()[0].picture).toMatchObject({ width: 23, height: 11 });
  });

  test('the cursor fills the last row, and the blink fills the cell every other 409.6 ms at 250 kHz', () => {
    const { run, cell, emulator } = bench('pc0802');
    run("38 0e '- 80");
    const underlined = '..... ..... ..... ##### ..... ..... ..... #####';
    expect([cell(0, 0), emulator.animated]).toEqual([underlined, false]);
    run('0f');
    const filled = new Array(8).fill('#####').join(' ');
    expect([409, 410, 820].map((ms) => cell(0, 0, ms * MS))).toEqual([filled, underlined, filled]);
    expect(emulator.animated).toBe(true);
  });

  test('a code that the ROM setting does not cover is shown as unknown', () => {
    expect(bench('pc0802').run(`${START} =df`)).toEqual(['\ufffd', '']);
  });
});

describe('busy times', () => {
  test.each([
    [270, 0x80, 37],
    [270, 0x01, 1518],
    [250, 0x80, 39.9],
    [250, 0x02, 1639],
  ])('at %i kHz instruction %i is still busy after %d us, and done 1 us later', (clockKhz, byte, us) => {
    const { emulator, read, kinds, run } = bench('hd44780-8x2', { clockKhz });
    run(START);
    emulator.write(1, false, byte, 20 * MS);
    emulator.write(1, true, 0x61, 20 * MS + us * 1000);
    expect([read(false, 20 * MS + us * 1000), kinds]).toEqual([0x80, ['busy']]);
    emulator.write(1, true, 0x62, 20 * MS + (us + 1) * 1000);
    expect([emulator.text?.()[0], kinds]).toEqual(['b       ', ['busy']]);
  });

  test('the address counter moves 1.5 clocks after a data write is done', () => {
    const { emulator, read } = bench('pc0802');
    emulator.write(1, true, 0x61, 20 * MS);
    expect([39, 45, 46].map((us) => read(false, 20 * MS + us * 1000))).toEqual([0x80, 0, 1]);
  });
});

describe('reads and the 4-bit bus', () => {
  test('a read needs an address set or a cursor shift after a write', () => {
    const { run, read, kinds } = bench();
    run("'abc 80");
    expect([read(true), read(true)]).toEqual([0x61, 0x62]);
    run("'x 10");
    expect([read(true), kinds]).toEqual([0x78, []]);
    run("'y");
    read(true);
    expect(kinds).toEqual(['read']);
  });

  test('every transfer is two nibbles, high first', () => {
    const { run, read, kinds } = bench('hd44780-8x2', { busWidth: 4 });
    expect(run('20 20 80 00 c0 c0 10 =60 =10 c0 10')).toEqual(['', ' a']);
    expect([read(true), read(true), read(false), read(false), kinds]).toEqual([0x60, 0x10, 0x40, 0x20, []]);
  });

  test('open data lines read as high', () => {
    const { run, told } = bench('hd44780-8x2', { busWidth: 4 });
    run('00 30');
    expect(told).toEqual(['Display on, cursor on, blink on', 'Function set: 8 bits, 2 lines, 5x8 dots']);
  });

  test('a change of RS or R/W within a byte is reported, and does not restore the pairing', () => {
    const { run, read, kinds } = bench();
    run('20 80 =00 80');
    read(false);
    expect(kinds).toEqual(['nibble', 'nibble']);
  });
});
