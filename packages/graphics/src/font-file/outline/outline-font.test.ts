import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import opentype from 'opentype.js';
import { describe, expect, test, vi } from 'vitest';
import { fuzz } from '../../image/fuzz.test-support.js';
import { decodeFont } from '../decode-font.js';
import { packTables, unpackTables } from './sfnt-tables.js';

const read = (path) => readFileSync(createRequire(import.meta.url).resolve(path));
const sans = read('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
const mono = read('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf');
const openSans = read('@fontsource/open-sans/files/open-sans-latin-400-normal.woff');
const load = (bytes, size) => decodeFont(bytes, { name: 'sample', size });
const withTable = (file, tag, table) => new Uint8Array(packTables(new Map(unpackTables(file)).set(tag, table)));
const rowsOf = (glyph) => glyph.bitmap.toArt().split('\n');

/** An OTF whose `l` and `I` are the same bar at different offsets. */
function otf() {
  const bar = (name, left) => {
    const path = new opentype.Path();
    path.moveTo(left, 0);
    path.lineTo(left + 140, 0);
    path.lineTo(left + 140, 700);
    path.curveTo(left + 100, 701, left + 40, 701, left, 700);
    return new opentype.Glyph({ name, unicode: name.charCodeAt(0), advanceWidth: 400, path });
  };
  const glyphs = [
    new opentype.Glyph({ name: '.notdef', advanceWidth: 400, path: new opentype.Path() }),
    bar('l', 100),
    bar('I', 140),
  ];
  const options = {
    familyName: 'Bars',
    styleName: 'Regular',
    unitsPerEm: 1000,
    ascender: 800,
    descender: -200,
    createdTimestamp: 1,
  };
  return new Uint8Array(new opentype.Font({ ...options, glyphs }).toArrayBuffer());
}

/** Counts the separate areas of on dots (joined at corners too) or of off dots (the outside among them). */
function areas({ bitmap }, on) {
  const steps = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x, y])).filter(([x, y]) => on || x * y === 0);
  const seen = new Set();
  const flood = (x, y) => {
    if (x < -1 || y < -1 || x > bitmap.width || y > bitmap.height) return 0;
    if (bitmap.get(x, y) !== on || seen.has(`${x} ${y}`)) return 0;
    seen.add(`${x} ${y}`);
    for (const [right, down] of steps) flood(x + right, y + down);
    return 1;
  };
  let count = 0;
  for (let y = -1; y < bitmap.height; y++) for (let x = -1; x < bitmap.width; x++) count += flood(x, y);
  return count;
}

describe('a hinted font', () => {
  // As FreeType 2.12 draws them with FT_LOAD_TARGET_MONO.
  test.each([
    ['a', 9, sans, { left: 1, top: 5, advance: 6 }, '.### ...# #### #..# ####'],
    [
      '&',
      11,
      sans,
      { left: 1, top: 8, advance: 10 },
      '..##.... .#..#... .#...... .##..... #..#...# #...#.#. ##...#.. .####.##',
    ],
    [
      'k',
      13,
      sans,
      { left: 1, top: 11, advance: 7 },
      '#..... #..... #..... #..... #...#. #..#.. #.#... ##.... #.#... #..#.. #...#.',
    ],
    ['W', 9, mono, { left: 0, top: 7, advance: 5 }, '#...# #...# #.#.# ##.## .#.#. .#.#. .#.#.'],
    ['(', 11, mono, { left: 2, top: 9, advance: 7 }, '.# #. #. #. #. #. #. #. #. .#'],
  ])('matches FreeType for %s at %i dots', async (character, size, file, metrics, rows) => {
    const glyph = (await load(file, size)).glyph(character);
    expect(glyph).toMatchObject(metrics);
    expect(rowsOf(glyph).join(' ')).toBe(rows);
  });

  test('keeps the dots of a letter when it is a component under an accent', async () => {
    const font = await load(mono, 13);
    expect(rowsOf(font.glyph('é')).slice(2)).toEqual(['......', ...rowsOf(font.glyph('e'))]);
    expect(areas(font.glyph('é'), true)).toBe(2);
  });

  test('is kerned, but never so far that letters touch', async () => {
    const font = await load(sans, 11);
    expect([font.kerning('T', 'o'), font.kerning('H', 'H')]).toEqual([-2, 0]);
    // The font asks for -0.58 dots here.
    expect((await load(sans, 9)).kerning('A', 'V')).toBe(0);
  });

  test('has a line that holds its accents and descenders', async () => {
    const font = await load(mono, 9);
    for (const { top, bitmap } of [...'ÉÜgp|'].map(font.glyph)) {
      expect(top).toBeLessThanOrEqual(font.ascent);
      expect(bitmap.height - top).toBeLessThanOrEqual(font.lineHeight - font.ascent);
    }
    expect(font.glyph('中')).toBeUndefined();
  });
});

describe('a font with no usable hints', () => {
  test('keeps each character of CO2 in one piece at 9 dots, and the hole in the O', async () => {
    const glyphs = [...'CO2'].map((await load(openSans, 9)).glyph);
    expect(glyphs.map((glyph) => areas(glyph, true))).toEqual([1, 1, 1]);
    expect(areas(glyphs[1], false)).toBe(2);
  });

  test.each([9, 10, 11, 12, 13, 14, 16, 20])('has whole letters, dotted i and even digits at %i dots', async (size) => {
    const font = await load(openSans, size);
    const pieces = (letters) => [...letters].map((letter) => areas(font.glyph(letter), true));
    expect(new Set(pieces('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghklmnopqrstuvwxyz0123456789'))).toEqual(new Set([1]));
    expect(pieces('ij=:')).toEqual([2, 2, 2, 2]);
    expect(new Set([...'0123456789'].map((digit) => font.glyph(digit).advance)).size).toBe(1);
  });

  const endless = Uint8Array.of(0xb8, 0xff, 0xfd, 0x1c);
  test.each([
    ['it has none', () => openSans],
    ['they loop for ever', () => withTable(mono, 'prep', endless)],
    ['they call functions that are missing', () => withTable(mono, 'fpgm', new Uint8Array())],
  ])('has stems of one width when %s', async (_, file) => {
    const log = vi.spyOn(console, 'log');
    for (const size of [9, 13, 16, 19]) {
      const font = await load(file(), size);
      const stems = [...'Hhnmu'].flatMap((letter) =>
        rowsOf(font.glyph(letter))
          .at(letter === 'u' ? 1 : -2)
          .match(/#+/g),
      );
      expect(stems).toHaveLength(11);
      expect(new Set(stems).size).toBe(1);
    }
    expect(log).not.toHaveBeenCalled();
  });

  test('draws like CFF stems alike wherever they lie', async () => {
    const font = await load(otf(), 10);
    expect([...'lI'].map((letter) => rowsOf(font.glyph(letter)).join(' '))).toEqual(Array(2).fill('# # # # # # #'));
  });
});

test('the first font of a collection is read', async () => {
  const font = Buffer.from(packTables(unpackTables(openSans)));
  for (let table = 0; table < font.readUInt16BE(4); table++)
    font.writeUInt32BE(font.readUInt32BE(20 + 16 * table) + 16, 20 + 16 * table);
  const collection = Buffer.concat([Buffer.from('ttcf\0\x01\0\0\0\0\0\x01\0\0\0\x10'), font]);
  expect((await load(collection, 12)).name).toBe('Open Sans Regular 12');
});

const withoutOutlines = (tag) => withTable(withTable(openSans, 'glyf', new Uint8Array()), tag, Uint8Array.of(0));
const hugeRange = Buffer.from(
  '00000001' + '0003000a0000000c' + '000c00000000001c0000000000000001' + '00000000ffffffff00000000',
  'hex',
);
test.each([
  ['WOFF2', () => read('@fontsource/open-sans/files/open-sans-latin-400-normal.woff2'), 'woff2_decompress'],
  ['a font cut short', () => sans.subarray(0, 50_000), 'runs past the end of the file'],
  ['a table that claims 4 GiB', () => Buffer.from(openSans).fill(0xff, 56, 60), 'past 64 MiB'],
  ['a map of four billion characters', () => withTable(openSans, 'cmap', hugeRange), 'claims 4294967295 characters'],
  ['an OTB', () => withoutOutlines('EBDT'), 'Use its BDF or PCF version'],
  ['colour emoji', () => withoutOutlines('CBDT'), 'only colour pictures'],
  ['CFF2', () => withoutOutlines('CFF2'), 'Use a static or TTF version'],
  ['an empty file', () => new Uint8Array(), 'is not a font'],
])('%s is refused by name', async (_, file, message) => {
  await expect(load(file())).rejects.toThrow(new RegExp(`^sample .*${message}`));
});

test.each([0, 1e6, Number.NaN, '12'])('size %j is refused', async (size) => {
  await expect(load(sans, size)).rejects.toThrow('Use a number of dots from 4 to 512');
});

describe('damaged files are read or refused by name', () => {
  const draw = async (bytes) => {
    const font = await load(bytes, 11);
    return [[...'Ag&é8'].map(font.glyph), font.kerning('A', 'V')];
  };
  test('WOFF', () => fuzz(openSans, 30, draw, openSans.subarray(0, 2000)));
  test('OTF', () => fuzz(otf(), 100, draw));
  test.each(['head', 'cmap', 'loca', 'glyf', 'GPOS', 'fpgm', 'prep', 'cvt '])('TTF table %s', (tag) =>
    fuzz(mono, 8, draw, unpackTables(mono).get(tag).subarray(0, 12_000)),
  );
});
