import { deflateSync, gzipSync } from 'node:zlib';
import jpeg from 'jpeg-js';
import { describe, expect, test } from 'vitest';
import { decodeImage } from './decode-image.js';
import { fuzz } from './fuzz.test-support.js';

const decode = (bytes, options) => decodeImage(Buffer.from(bytes), { name: 'sample', ...options });
const art = async (bytes, options) => (await decode(bytes, options)).bitmap.toArt();
const word = (value) => [value >>> 24, (value >> 16) & 255, (value >> 8) & 255, value & 255];

/** `rows` are the filtered scan lines: a filter byte, then samples. */
function png({ width, height = 1, depth = 8, type = 0, interlace = 0, rows, ...extra }) {
  const chunk = (name, data) => [...word(data.length), ...Buffer.from(name), ...data, 0, 0, 0, 0];
  return Buffer.from([
    ...Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    ...chunk('IHDR', [...word(width), ...word(height), depth, type, 0, 0, interlace]),
    ...Object.entries(extra).flatMap(([name, data]) => chunk(name, data)),
    ...chunk('IDAT', deflateSync(Buffer.from(rows))),
    ...chunk('IEND', []),
  ]);
}

function bmp({ width, height, depth, coding = 0, palette = [], rows }) {
  const offset = 54 + palette.length;
  const fields = [
    offset + rows.length,
    0,
    offset,
    40,
    width,
    height,
    1 | (depth << 16),
    coding,
    rows.length,
    0,
    0,
    palette.length / 4,
    0,
  ];
  return Buffer.from([0x42, 0x4d, ...fields.flatMap((field) => word(field).reverse()), ...palette, ...rows]);
}

/** 24x16, white but for a black top left block. */
function photo(orientation = 1) {
  const data = Buffer.alloc(24 * 16 * 4, 255);
  for (let y = 0; y < 8; y++) data.fill(0, y * 96, y * 96 + 32);
  const file = jpeg.encode({ width: 24, height: 16, data }, 100).data;
  const exif = Buffer.from(`ffe1001e4578696600004d4d002a0000000800010112000300000001000${orientation}0000`, 'hex');
  return Buffer.concat([file.subarray(0, 2), exif, file.subarray(2)]);
}

const xbm = `/* An icon */\n#define icon_width 10\n#define icon_height 2\nstatic const unsigned char icon_bits[] PROGMEM = {\n 0x03, 0x02, // top\n 0X80, 1, };\n`;

describe('PNG', () => {
  test.each([
    ['1-bit grey', { depth: 1, rows: [0, 0b01000000] }],
    ['2-bit grey', { depth: 2, rows: [0, 0b00100100] }],
    ['4-bit grey', { depth: 4, rows: [0, 0x08, 0x70] }],
    ['16-bit grey', { depth: 16, rows: [0, 0, 255, 255, 0, 127, 0] }],
    ['colour', { type: 2, rows: [0, 255, 0, 0, 0, 255, 0, 0, 0, 255] }],
    ['a palette', { type: 3, depth: 2, PLTE: [255, 255, 255, 0, 0, 0], rows: [0, 0b01000100] }],
  ])('dark is on in %s', async (_, image) => {
    expect(await art(png({ width: 3, ...image }))).toBe('#.#');
  });

  test('a 1-bit image may be interlaced', async () => {
    // Adam7 sends a 3x3 image as (0,0); (2,0); (0,2) (2,2); (1,0), (1,2); and the middle row.
    const rows = [0, 0x00, 0, 0x80, 0, 0x80, 0, 0x00, 0, 0x80, 0, 0xa0];
    expect(await art(png({ width: 3, height: 3, depth: 1, interlace: 1, rows }))).toBe('##.\n.#.\n..#');
  });

  test.each([
    ['an alpha channel', { type: 4, rows: [0, 0, 255, 0, 100, 255, 255] }],
    ['a clear grey', { tRNS: [0, 1], rows: [0, 0, 1, 255] }],
    ['a clear colour', { type: 2, tRNS: [0, 0, 0, 0, 0, 1], rows: [0, 0, 0, 0, 0, 0, 1, 255, 255, 255] }],
    ['a clear palette entry', { type: 3, PLTE: [0, 0, 0, 0, 0, 0, 255, 255, 255], tRNS: [255, 0], rows: [0, 0, 1, 2] }],
  ])('%s becomes a mask', async (_, image) => {
    const { bitmap, mask } = await decode(png({ width: 3, ...image }));
    expect([bitmap.toArt(), mask.toArt()]).toEqual(['#..', '#.#']);
  });
});

test('BMP rows run from the bottom, or from the top if the height is negative', async () => {
  const image = { width: 3, depth: 1, palette: [255, 255, 255, 0, 0, 0, 0, 0], rows: [0x80, 0, 0, 0, 0x60, 0, 0, 0] };
  expect(await art(bmp({ ...image, height: 2 }))).toBe('.##\n#..');
  expect(await art(bmp({ ...image, height: -2 }))).toBe('#..\n.##');
});

test('a run-length BMP is read whole or not at all', async () => {
  const rows = [3, 1, 0, 0, 1, 1, 2, 0, 0, 1];
  const file = bmp({ width: 3, height: 2, depth: 8, coding: 1, palette: [255, 255, 255, 0, 0, 0, 0, 0], rows });
  expect(await art(file)).toBe('#..\n###');
  await expect(decode(file.subarray(0, -6))).rejects.toThrow('sample cannot be read as a BMP image: it is cut short');
});

test('a 32-bit BMP whose fourth bytes are all 0 is solid', async () => {
  expect(await art(bmp({ width: 2, height: 1, depth: 32, rows: [0, 0, 0, 0, 255, 255, 255, 0] }))).toBe('#.');
});

test.each([
  [1, '#..\n...'],
  [2, '..#\n...'],
  [3, '...\n..#'],
  [4, '...\n#..'],
  [5, '#.\n..\n..'],
  [6, '.#\n..\n..'],
  [7, '..\n..\n.#'],
  [8, '..\n..\n#.'],
])('a JPEG with EXIF orientation %i is turned upright', async (orientation, expected) => {
  expect(await art(photo(orientation), { width: expected.indexOf('\n') })).toBe(expected);
});

test('a JPEG marked as RGB is not read as YCbCr', async () => {
  // Dark blue is stored as 23, 228, 112, which as RGB is a light green.
  const file = jpeg.encode({ width: 8, height: 8, data: Buffer.alloc(256, Uint8Array.of(0, 0, 200, 0)) }).data;
  const marked = (transform) =>
    Buffer.concat([Buffer.from(`ffd8ffee000e41646f62650064000000000${transform}`, 'hex'), file.subarray(2)]);
  const options = { width: 1, dither: 'threshold' };
  expect([await art(marked(1), options), await art(marked(0), options)]).toEqual(['#', '.']);
});

test('a JPEG is dithered unless told otherwise', async () => {
  const grey = jpeg.encode({ width: 8, height: 8, data: Buffer.alloc(256, 160) }).data;
  expect(await art(grey)).toContain('#');
  expect(await art(grey, { dither: 'threshold' })).not.toContain('#');
});

test.each([
  ['XBM', xbm],
  ['XBM saved as UTF-16', Buffer.from(`\ufeff${xbm.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['X10 XBM', '#define a_width 10\n#define a_height 2\nstatic short a_bits[] = {0x0203, 0x0180};'],
  ['gzipped PBM', gzipSync('P1 10 2 1100000001 0000000110')],
  ['a file of ASCII art', '##.......#\r\n.......##.\r\n'],
])('%s is read', async (_, file) => {
  expect(await art(file)).toBe('##.......#\n.......##.');
});

test.each([
  ['an empty file', '', 'is not an image'],
  ['a GIF', 'GIF89a', 'Save it as PNG'],
  ['a huge PNG', png({ width: 2 ** 31, height: 9, rows: [0] }), 'cannot be 2147483648x9 pixels'],
  ['a PNG that unpacks to too much', png({ width: 1, rows: Buffer.alloc(1 << 22) }), 'more than its declared size'],
  ['a PNG that lacks rows', png({ width: 1, height: 9, rows: [0, 0] }), 'less than its declared size'],
  ['a PNG cut short', png({ width: 1, rows: [0, 0] }).subarray(0, 45), 'cut short'],
  ['a huge JPEG', Buffer.from('ffd8ffc0000b08ffffffff01011100', 'hex'), 'cannot be 65535x65535'],
  ['a JPEG too short for its size', Buffer.from('ffd8ffc0000b081000100001011100', 'hex'), 'too short for 4096x4096'],
  ['a JPEG cut short', photo().subarray(0, -12), 'cannot be read as a JPEG'],
  ['a huge BMP', bmp({ width: 16_000, height: 16_000, depth: 24, rows: [] }), 'cannot be 16000x16000'],
  ['a BMP cut short', bmp({ width: 9, height: 9, depth: 24, rows: [0] }), 'too short'],
  ['a huge XBM', xbm.replace('10', '999999'), 'cannot be 999999x2'],
  ['an XBM with too few values', xbm.replace('10', '17'), 'has 4 values, but 17x2 dots need 6'],
  ['an XBM with a bad value', xbm.replace('0X80', '0xg0'), 'line 6: "0xg0" is not a value'],
])('%s is refused by name', async (_, file, message) => {
  await expect(decode(file)).rejects.toThrow(new RegExp(`^sample.*${message}`));
});

test.each([
  [
    'PNG',
    png({
      width: 3,
      height: 3,
      depth: 1,
      type: 3,
      interlace: 1,
      PLTE: [0, 0, 0, 9, 9, 9],
      tRNS: [0],
      rows: Array(12).fill(0),
    }),
    300,
  ],
  ['JPEG', photo(6), 100],
  ['BMP', bmp({ width: 3, height: 2, depth: 4, palette: Array(8).fill(9), rows: Array(8).fill(1) }), 300],
  ['XBM', Buffer.from(xbm), 1000],
  ['art', Buffer.from('#.#\n.#.\n'), 100],
])('damaged %s files are read or refused by name', (_, file, runs) =>
  fuzz(file, runs, (bytes) => decode(bytes, { width: 4, height: 4 })),
);
