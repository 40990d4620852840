import { viewOf } from '../../image/view-of.js';
import type { Vector } from '../outline/outline.js';
import type { SfntTables } from '../outline/sfnt-tables.js';

const ON_CURVE_POINT = 0x01;
const X_SHORT_VECTOR = 0x02;
const Y_SHORT_VECTOR = 0x04;
const REPEAT_FLAG = 0x08;
const X_IS_SAME_OR_POSITIVE = 0x10;
const Y_IS_SAME_OR_POSITIVE = 0x20;

const ARG_1_AND_2_ARE_WORDS = 0x0001;
const ARGS_ARE_XY_VALUES = 0x0002;
const ROUND_XY_TO_GRID = 0x0004;
const WE_HAVE_A_SCALE = 0x0008;
const MORE_COMPONENTS = 0x0020;
const WE_HAVE_AN_X_AND_Y_SCALE = 0x0040;
const WE_HAVE_A_TWO_BY_TWO = 0x0080;
const WE_HAVE_INSTRUCTIONS = 0x0100;
const USE_MY_METRICS = 0x0200;

const INDEX_TO_LOC_FORMAT = 50;
const F2DOT14 = 0x4000;

/** Another glyph, placed inside this one. */
export interface Component {
  readonly index: number;
  readonly matrix: readonly [xx: number, xy: number, yx: number, yy: number];
  /** An offset, or else the numbers of two points that must meet: one of the glyph so far and one of the component. */
  readonly args: readonly [number, number];
  readonly argsAreOffset: boolean;
  readonly roundToGrid: boolean;
  readonly useMyMetrics: boolean;
}

/** A glyph as it is stored, in font units: either points or components. */
export interface GlyphData {
  readonly xMin: number;
  readonly points: readonly (Vector & { readonly onCurve: boolean })[];
  /** The number of each contour's last point. */
  readonly contourEnds: readonly number[];
  readonly components: readonly Component[];
  readonly instructions: Uint8Array;
}

/** Reads a glyph from the `glyf` table. Hinting needs the flags of components, which opentype.js drops. */
export function readGlyphData(tables: SfntTables, index: number): GlyphData {
  const [head, loca, glyf] = ['head', 'loca', 'glyf'].map((tag) => tables.get(tag) ?? new Uint8Array());
  const long = viewOf(head).getInt16(INDEX_TO_LOC_FORMAT) !== 0;
  const offset = (at: number): number => (long ? viewOf(loca).getUint32(4 * at) : 2 * viewOf(loca).getUint16(2 * at));
  const empty = { xMin: 0, points: [], contourEnds: [], components: [], instructions: new Uint8Array() };
  if (offset(index) === offset(index + 1)) return empty;
  const reader = new Reader(glyf.subarray(offset(index), offset(index + 1)));
  const [contours, xMin] = Array.from({ length: 5 }, () => reader.int16());
  if (contours === 0) return empty;
  return { ...empty, xMin, ...(contours > 0 ? readSimple(reader, contours) : readComposite(reader)) };
}

function readSimple(reader: Reader, contours: number): Partial<GlyphData> {
  const contourEnds = Array.from({ length: contours }, () => reader.uint16());
  if (contourEnds.some((end, at) => end < contourEnds[at - 1])) throw new Error('The contours are out of order.');
  const instructions = reader.bytes(reader.uint16());
  const count = contourEnds[contours - 1] + 1;
  const flags: number[] = [];
  while (flags.length < count) {
    const flag = reader.uint8();
    for (let times = flag & REPEAT_FLAG ? reader.uint8() : 0; times >= 0 && flags.length < count; times--)
      flags.push(flag);
  }
  const coordinates = (short: number, sameOrPositive: number): number[] => {
    let value = 0;
    return flags.map((flag) => {
      if (flag & short) value += flag & sameOrPositive ? reader.uint8() : -reader.uint8();
      else if (!(flag & sameOrPositive)) value += reader.int16();
      return value;
    });
  };
  const xs = coordinates(X_SHORT_VECTOR, X_IS_SAME_OR_POSITIVE);
  const ys = coordinates(Y_SHORT_VECTOR, Y_IS_SAME_OR_POSITIVE);
  const points = flags.map((flag, at) => ({ x: xs[at], y: ys[at], onCurve: (flag & ON_CURVE_POINT) !== 0 }));
  return { points, contourEnds, instructions };
}

function readComposite(reader: Reader): Partial<GlyphData> {
  const components: Component[] = [];
  let flags = MORE_COMPONENTS;
  const has = (flag: number): boolean => (flags & flag) !== 0;
  const factor = (): number => reader.int16() / F2DOT14;
  const argument = (): number => {
    if (has(ARG_1_AND_2_ARE_WORDS)) return reader.int16();
    return has(ARGS_ARE_XY_VALUES) ? (reader.uint8() << 24) >> 24 : reader.uint8();
  };
  const matrix = (): Component['matrix'] => {
    if (has(WE_HAVE_A_TWO_BY_TWO)) return [factor(), factor(), factor(), factor()];
    if (has(WE_HAVE_AN_X_AND_Y_SCALE)) return [factor(), 0, 0, factor()];
    const scale = has(WE_HAVE_A_SCALE) ? factor() : 1;
    return [scale, 0, 0, scale];
  };
  while (has(MORE_COMPONENTS)) {
    flags = reader.uint16();
    components.push({
      index: reader.uint16(),
      args: [argument(), argument()],
      matrix: matrix(),
      argsAreOffset: has(ARGS_ARE_XY_VALUES),
      roundToGrid: has(ROUND_XY_TO_GRID),
      useMyMetrics: has(USE_MY_METRICS),
    });
  }
  return { components, instructions: reader.bytes(has(WE_HAVE_INSTRUCTIONS) ? reader.uint16() : 0) };
}

/** Big-endian values, one after another. A read past the end throws. */
class Reader {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  uint8(): number {
    if (this.#at >= this.#bytes.length) throw new RangeError('The glyph is cut short.');
    return this.#bytes[this.#at++];
  }

  uint16(): number {
    return (this.uint8() << 8) | this.uint8();
  }

  int16(): number {
    return (this.uint16() << 16) >> 16;
  }

  bytes(length: number): Uint8Array {
    this.#at += length;
    return this.#bytes.subarray(this.#at - length, this.#at);
  }
}
