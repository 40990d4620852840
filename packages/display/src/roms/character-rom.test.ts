import { describe, expect, test } from 'vitest';
import { findModule } from '../catalogue.js';
import { withSettings } from '../settings.js';
import { UNKNOWN_DOTS } from './built-in-rom.js';
import { characterRom } from './character-rom.js';

const romOf = (rom: string | number) => characterRom(withSettings(findModule('hd44780-16x2'), { rom }));
const dotsOf = (rom: string, code: number) => [...romOf(rom).dots.subarray(code * 8, code * 8 + 8)];

describe('built-in ROMs', () => {
  test.each([
    ['A00', { 92: '¥', 126: '→', 161: '｡', 222: 'ﾞ', 223: '°', 239: 'ö', 248: 'x̄', 253: '÷', 255: '█' }],
    ['A02', { 31: '▼', 127: '⌂', 143: 'Э', 154: 'Ω', 159: '∩', 175: '‘', 181: 'µ', 191: '¿', 255: 'ÿ' }],
    ['cyrillic', { 160: 'Б', 191: 'т', 199: 'я', 207: '£', 230: 'щ', 255: '█' }],
  ])('%s has its characters at their codes', (name, expected) => {
    expect({ ...romOf(name).characters }).toMatchObject(expected);
  });

  test.each(['A00', 'A02', 'cyrillic', 'common'])('every character of %s but the space has dots', (name) => {
    const { characters, dots } = romOf(name);
    const inkless = characters.filter((character, code) => {
      const rows = String(dots.subarray(code * 8, code * 8 + 8));
      return character !== undefined && (rows === '0,0,0,0,0,0,0,0' || rows === String(UNKNOWN_DOTS));
    });
    expect([characters.length, inkless]).toEqual([256, [' ']]);
  });
});

describe("a user's own table", () => {
  test('puts runs of characters at codes, and takes codes away', () => {
    const { characters } = romOf('A00 5C=\\ 7B={=}~ A1-DE= FF=');
    expect([characters[0x5c], ...characters.slice(0x7b, 0x80)].join('')).toBe('\\{=}~←');
    expect([0xa1, 0xde, 0xdf, 0xff].map((code) => characters[code])).toEqual([undefined, undefined, '°', undefined]);
  });

  test('reads the same in other letter case, with 0x, on several lines and with decomposed letters', () => {
    expect(romOf('\ufeff a00\r\n\t0xe1=e\u0301ä \n')).toEqual(romOf('A00 E1=éä'));
  });

  test('borrows dots from the built-in ROMs or the font, unless it gives its own', () => {
    expect(dotsOf('common 84=ä', 0x84)).toEqual(dotsOf('A00', 0xe1));
    expect(dotsOf('common B2:0C12120c0000001F B2=°', 0xb2)).toEqual([12, 18, 18, 12, 0, 0, 0, 31]);
    expect(dotsOf('common 84=▌', 0x84)).toEqual(new Array(8).fill(expect.toBeOneOf([0b11000, 0b11100])));
    expect(dotsOf('common 84=中', 0x84)).toEqual(UNKNOWN_DOTS);
  });

  test.each([
    ['A01', 'starts with "A01". Did you mean "A00"? The ROMs are A00, A02, cyrillic, common.'],
    ['', 'starts with "".'],
    [2, 'starts with "2".'],
    ['constructor', 'starts with "constructor".'],
    ['A00 B2=° degree', 'has "degree" as change 2. Write characters as B2=°±'],
    ['A00 B2:0C12120C000000FF', 'as change 1. Write characters as'],
    ['A00 80:0C12120C00000000', 'Also give the code a character, as in 80=°.'],
    ['A00 07=x', 'Keep to the codes from 10 to FF.'],
    ['A00 FE=abc', 'Keep to the codes from 10 to FF.'],
    ['A00 1F=ab', 'Code 20 is always the space'],
    ['A00 9F-80=', 'Put the lower code first.'],
    ['A00 80=\u0007', 'has "80=\\u0007" as change 1. Use only characters that can be seen.'],
    [`A00${' 80=a'.repeat(10_000)}`, 'is 50003 characters long. Keep it to 50000.'],
  ])('refuses bad table %# with the place and the remedy', (rom, message) => {
    expect(() => romOf(rom)).toThrow(message);
  });
});
