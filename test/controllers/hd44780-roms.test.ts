import { characterRom, findModule, romDots, withSettings } from '@nematic/display';
import { fontA00 } from '@wokwi/elements/dist/esm/lcd1602-font-a00.js';
import { fontA02 } from '@wokwi/elements/dist/esm/lcd1602-font-a02.js';
import { describe, expect, test } from 'vitest';
import { dataOf, Panel, text } from './hd44780-panel.js';

const mirror = (row: number) => [0, 1, 2, 3, 4].reduce((bits, x) => bits * 2 + ((row >> x) & 1), 0);

test.each([
  ['A00', fontA00],
  ['A02', fontA02],
] as const)('ROM %s has the dots that @wokwi/elements has, where bit 0 is leftmost', (name, theirs) => {
  expect([...romDots(name)]).toEqual([...theirs].map(mirror));
});

describe('text becomes ROM codes', () => {
  test.each([
    ['A00', '°äöü', [0xdf, 0xe1, 0xef, 0xf5]],
    ['A00', '¥→←█µμΩ\u2126ß', [0x5c, 0x7e, 0x7f, 0xff, 0xe4, 0xe4, 0xf4, 0xf4, 0xe2]],
    ['A00', 'ｱアンgp', [0xb1, 0xb1, 0xdd, 0x67, 0x70]],
    ['A00', 'САХАР', [0x43, 0x41, 0x58, 0x41, 0x50]],
    ['A02', '°äÄ\\~▶ГЯё', [0xb0, 0xe4, 0xc4, 0x5c, 0x7e, 0x10, 0x92, 0xad, 0xeb]],
    ['cyrillic', 'ПриветДЬ', [0xa8, 0x70, 0xb8, 0xb3, 0x65, 0xbf, 0xe0, 0x62]],
    ['common B2=° 84=ä', 'ä°', [0x84, 0xb2]],
  ])('on %s: %s', (rom, string, codes) => {
    const panel = new Panel('hd44780-16x2', { rom });
    expect(dataOf(panel.show([string]))).toEqual(codes);
  });

  test('the Cyrillic mask shows the whole Russian alphabet with no glyph', () => {
    const panel = new Panel('hd44780-40x2', { rom: 'cyrillic' });
    const alphabet = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя';
    const codes = dataOf(panel.show([alphabet, alphabet.toUpperCase()]));
    expect(new Set(codes.filter((code) => code > 0x20)).size).toBe(66);
  });

  test('"common" keeps to codes that mean the same in every ROM', () => {
    const [common, ...masks] = ['common', 'A00', 'A02', 'cyrillic'].map(
      (rom) => characterRom(withSettings(findModule('pc0802'), { rom })).characters,
    );
    for (const mask of masks)
      expect(common.filter((character, code) => character && character !== mask[code])).toEqual([]);
    const panel = new Panel('pc0802');
    panel.show(['a\\{°█']);
    expect(panel.lines[0]).toBe('a₀₁₂₃');
  });
});

describe('what the ROM lacks goes to CGRAM', () => {
  test('a backslash is not shown as a yen sign', () => {
    const panel = new Panel('hd44780-16x2');
    expect(dataOf(panel.show(['\\~¥'])).slice(-3)).toEqual([0, 1, 0x5c]);
    expect([panel.dots(0), panel.dots(1)]).toEqual(text('\\~').map(({ rows }) => rows));
  });

  test('a capital umlaut takes one cell and one slot', () => {
    const panel = new Panel('hd44780-16x2');
    expect(dataOf(panel.show(['Äb']))).toEqual([...text('Ä')[0].rows, 0, 0x62]);
  });

  test('control characters never become codes', () => {
    const panel = new Panel('hd44780-16x2', { rom: 'A02' });
    const cells = [...'\u0000\u0001\n\u0010\u001b\u007f\u0085'].map((control) => ({
      rows: new Array(8).fill(0),
      hint: { text: control, plain: true },
    }));
    expect(dataOf(panel.show([cells]))).toEqual([]);
  });
});
