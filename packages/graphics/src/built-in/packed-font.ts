import { Bitmap } from '../bitmap.js';
import type { Font, Glyph } from '../font.js';

/** A font as scripts/compile-fonts.mjs writes it. */
export interface FontData {
  readonly height: number;
  readonly ascent: number;
  /** Blank columns after each glyph. */
  readonly gap: number;
  /** Bytes in each row of a record. */
  readonly stride: number;
  /** One UTF-16 unit for each record. */
  readonly characters: string;
  /** Base64 records of equal length: the glyph's width, then its rows. */
  readonly records: string;
}

/** Box drawing and blocks, but not the shades, whose pattern would break. */
const JOINS_NEIGHBOUR = /[\u2500-\u2590\u2594-\u259f]/;

/** A compiled font. A glyph is decoded when it is first asked for. */
export class PackedFont implements Font {
  readonly name: string;
  readonly lineHeight: number;
  readonly ascent: number;
  readonly charWidth: number;
  readonly #data: FontData;
  /** Holds only glyphs that the font has, which bounds it. */
  readonly #decoded = new Map<number, Glyph>();

  constructor(name: string, data: FontData) {
    this.name = name;
    this.lineHeight = data.height;
    this.ascent = data.ascent;
    this.#data = data;
    this.charWidth = this.glyph('0')?.advance ?? 0;
  }

  glyph(grapheme: string): Glyph | undefined {
    if (grapheme.length !== 1) return undefined;
    return this.#decoded.get(grapheme.charCodeAt(0)) ?? this.#decode(grapheme);
  }

  #decode(character: string): Glyph | undefined {
    const { height, ascent, gap, stride, characters, records } = this.#data;
    const index = characters.indexOf(character);
    if (index < 0) return undefined;
    const length = records.length / characters.length;
    const record = atob(records.slice(index * length, (index + 1) * length));
    const width = record.charCodeAt(0);
    // Lines and bars run on through the gap, so that a row of them is unbroken.
    const bitmap = new Bitmap(JOINS_NEIGHBOUR.test(character) ? width + gap : width, height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < bitmap.width; x++) {
        const column = Math.min(x, width - 1);
        if (record.charCodeAt(1 + y * stride + (column >> 3)) & (0x80 >> (column & 7))) bitmap.set(x, y);
      }
    }
    const glyph = { bitmap, left: 0, top: ascent, advance: width + gap };
    this.#decoded.set(character.charCodeAt(0), glyph);
    return glyph;
  }
}
