import { expect, test } from 'vitest';
import { fuzz } from '../image/fuzz.test-support.js';
import { decodeFont } from './decode-font.js';

const load = (bytes) => decodeFont(bytes, { name: 'sample' });

/** A KOI8-R font with one glyph, 10 dots by 2, at code 0xf6. */
function pcf({ format, rows, compressed = false }) {
  const little = (value, size) => Array.from({ length: size }, (_, at) => (value >> (8 * at)) & 255);
  const ints = (size, ...values) =>
    values.flatMap((value) => (format & 4 ? little(value, size).reverse() : little(value, size)));
  const strings = [...Buffer.from('CHARSET_REGISTRY\0KOI8-R\0')];
  const measures = [1, 11, 12, 3, -1];
  const tables = [
    [1, [...ints(4, 1, 0), 1, ...ints(4, 17), 0, 0, 0, ...ints(4, strings.length), ...strings]],
    [2, [...Array(8).fill(0), ...ints(4, 6, 2)]],
    [
      4,
      compressed
        ? [...ints(2, 1), ...measures.map((value) => value + 128)]
        : [...ints(4, 1), ...ints(2, ...measures, 0)],
    ],
    [8, [...ints(4, 1, 0, 0, 0, 0, 0), ...rows]],
    [32, ints(2, 0xf5, 0xf6, 0, 0, 0, 0xffff, 0)],
  ];
  const contents = [];
  const body = [];
  for (const [type, data] of tables) {
    const ownFormat = format | (type === 4 && compressed ? 0x100 : 0);
    contents.push(type, ownFormat, data.length + 4, 8 + 16 * tables.length + body.length);
    body.push(...little(ownFormat, 4), ...data);
  }
  return Uint8Array.of(
    ...Buffer.from('\x01fcp'),
    ...[tables.length, ...contents].flatMap((value) => little(value, 4)),
    ...body,
  );
}

const usual = pcf({ format: 0x0e, compressed: true, rows: [0xc0, 0x40, 0, 0, 0x01, 0x80, 0, 0] });

test.each([
  ['high bits and bytes first, padded to 32 bits', usual],
  ['low bits and bytes first, unpadded', pcf({ format: 0x00, rows: [0x03, 0x02, 0x80, 0x01] })],
  ['high bits but low bytes first, in 16-bit units', pcf({ format: 0x19, rows: [0x40, 0xc0, 0x80, 0x01] })],
])('a font is read with %s', async (_, file) => {
  const font = await load(file);
  expect(font).toMatchObject({ lineHeight: 8, ascent: 6, charWidth: 12 });
  expect(font.glyph('Ж')).toMatchObject({ left: 1, top: 3, advance: 12 });
  expect(font.glyph('Ж').bitmap.toArt()).toBe('##.......#\n.......##.');
  expect(font.glyph('У')).toBeUndefined();
});

test('a font cut anywhere is refused by name', async () => {
  for (let end = 4; end < usual.length; end++) {
    await expect(load(usual.subarray(0, end))).rejects.toThrow('sample is a PCF font that is cut short');
  }
});

test('damaged files are read or refused by name', () =>
  fuzz(usual, 1000, async (bytes) => (await load(bytes)).glyph('Ж')));
