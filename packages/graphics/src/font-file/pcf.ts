import { Bitmap } from '../bitmap.js';
import { NematicError } from '../error.js';
import type { Font, Glyph } from '../font.js';
import { viewOf } from '../image/view-of.js';
import { bitmapFont, isGlyphMeasure } from './bitmap-font.js';

const PCF_PROPERTIES = 1 << 0;
const PCF_ACCELERATORS = 1 << 1;
const PCF_METRICS = 1 << 2;
const PCF_BITMAPS = 1 << 3;
const PCF_BDF_ENCODINGS = 1 << 5;
const PCF_BDF_ACCELERATORS = 1 << 8;

const PCF_GLYPH_PAD_MASK = 3;
/** Set when the most significant byte comes first. */
const PCF_BYTE_MASK = 1 << 2;
/** Set when the most significant bit comes first. */
const PCF_BIT_MASK = 1 << 3;
const PCF_SCAN_UNIT_MASK = 3 << 4;
const PCF_COMPRESSED_METRICS = 0x100;
const NO_GLYPH = 0xffff;
const MAX_PROPERTIES = 4096;
const MAX_STRING = 256;

/** A table, from just after its format word. A read past the end of the file throws a RangeError. */
interface Table {
  readonly format: number;
  readonly bytes: Uint8Array;
  uint8(at: number): number;
  int16(at: number): number;
  uint16(at: number): number;
  int32(at: number): number;
}

/** Where a glyph's rows lie in the bitmaps table, and its measures. */
interface GlyphRecord extends Omit<Glyph, 'bitmap'> {
  readonly width: number;
  readonly height: number;
  readonly start: number;
  readonly stride: number;
}

/** Reads a font in X11's Portable Compiled Format. Glyphs are checked now and drawn on first use. */
export function decodePcf(bytes: Uint8Array, name: string): Font {
  try {
    const metrics = findTable(bytes, PCF_METRICS);
    const bitmaps = findTable(bytes, PCF_BITMAPS);
    const accelerators = findTable(bytes, PCF_ACCELERATORS | PCF_BDF_ACCELERATORS);
    const index = readEncodings(findTable(bytes, PCF_BDF_ENCODINGS));
    for (const place of index.values()) readGlyph(metrics, bitmaps, place);
    const file = {
      properties: readProperties(findTable(bytes, PCF_PROPERTIES)),
      // Eight bytes of flags come first.
      ascent: accelerators.int32(8),
      descent: accelerators.int32(12),
      index,
      glyphAt: (place: number) => drawGlyph(readGlyph(metrics, bitmaps, place), bitmaps),
    };
    return bitmapFont(file, name);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new NematicError(`${name} is a PCF font that is cut short or damaged. Check that it was copied whole.`);
  }
}

function findTable(file: Uint8Array, types: number): Table {
  const contents = viewOf(file);
  for (let entry = 0; entry < contents.getUint32(4, true); entry++) {
    const at = 8 + 16 * entry;
    if (!(contents.getUint32(at, true) & types)) continue;
    const offset = contents.getUint32(at + 12, true);
    const format = contents.getUint32(offset, true);
    const bytes = file.subarray(offset + 4);
    const view = viewOf(bytes);
    const little = !(format & PCF_BYTE_MASK);
    return {
      format,
      bytes,
      uint8: (from) => view.getUint8(from),
      int16: (from) => view.getInt16(from, little),
      uint16: (from) => view.getUint16(from, little),
      int32: (from) => view.getInt32(from, little),
    };
  }
  throw new RangeError('A table is missing.');
}

function readProperties(table: Table): Map<string, string> {
  const count = table.int32(0);
  if (count > MAX_PROPERTIES) throw new RangeError('There are too many properties.');
  const strings = 4 + ((9 * count + 3) & ~3) + 4;
  const string = (at: number): string =>
    String.fromCharCode(...table.bytes.subarray(strings + at, strings + at + MAX_STRING)).split('\0')[0];
  const properties = new Map<string, string>();
  for (let at = 4; at < 4 + 9 * count; at += 9) {
    const isString = table.uint8(at + 4) !== 0;
    if (isString) properties.set(string(table.int32(at)), string(table.int32(at + 5)));
  }
  return properties;
}

function readEncodings(table: Table): Map<number, number> {
  const [firstColumn, lastColumn, firstRow, lastRow] = [0, 2, 4, 6].map(table.uint16);
  if (lastColumn > 0xff || lastRow > 0xff) throw new RangeError('A code has more than two bytes.');
  const index = new Map<number, number>();
  let at = 10;
  for (let row = firstRow; row <= lastRow; row++) {
    for (let column = firstColumn; column <= lastColumn; column++, at += 2) {
      if (table.uint16(at) !== NO_GLYPH) index.set((row << 8) | column, table.uint16(at));
    }
  }
  return index;
}

function readGlyph(metrics: Table, bitmaps: Table, place: number): GlyphRecord {
  const measures = [0, 1, 2, 3, 4].map((field) =>
    metrics.format & PCF_COMPRESSED_METRICS
      ? metrics.uint8(2 + 5 * place + field) - 0x80
      : metrics.int16(4 + 12 * place + 2 * field),
  );
  const [left, right, advance, top, descent] = measures;
  const [width, height] = [right - left, top + descent];
  const pad = 1 << (bitmaps.format & PCF_GLYPH_PAD_MASK);
  const stride = Math.ceil(width / 8 / pad) * pad;
  const count = bitmaps.int32(0);
  // The offsets are followed by the table's size under each of the four paddings.
  const start = 4 + 4 * count + 16 + bitmaps.int32(4 + 4 * place);
  const inFile = place < count && start >= 0 && start + stride * height <= bitmaps.bytes.length;
  if (!inFile || !measures.every(isGlyphMeasure) || width < 0 || height < 0) throw new RangeError('A glyph is absurd.');
  return { left, top, advance: Math.max(0, advance), width, height, start, stride };
}

function drawGlyph({ left, top, advance, width, height, start, stride }: GlyphRecord, { format, bytes }: Table): Glyph {
  const highBitFirst = (format & PCF_BIT_MASK) !== 0;
  const scanUnit = 1 << ((format & PCF_SCAN_UNIT_MASK) >> 4);
  // When bit order and byte order differ, the bytes of each scan unit are reversed.
  const swap = highBitFirst === ((format & PCF_BYTE_MASK) !== 0) ? 0 : scanUnit - 1;
  const bitmap = new Bitmap(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const byte = bytes[start + ((y * stride + (x >> 3)) ^ swap)];
      bitmap.set(x, y, (byte & (highBitFirst ? 0x80 >> (x & 7) : 1 << (x & 7))) !== 0);
    }
  }
  return { bitmap, left, top, advance };
}
