import type { Bitmap } from './bitmap.js';

/** The dots of one grapheme. */
export interface Glyph {
  readonly bitmap: Bitmap;
  /** Dots from the pen to the bitmap's left edge. */
  readonly left: number;
  /** Rows of the bitmap that lie above the baseline. */
  readonly top: number;
  /** Dots that the pen then moves. */
  readonly advance: number;
}

/** A typeface at one size. All measures are whole dots. */
export interface Font {
  readonly name: string;
  /** The distance between lines: `1lh`. */
  readonly lineHeight: number;
  /** Rows of a line that lie above the baseline. */
  readonly ascent: number;
  /** The advance of `0`: `1ch`. */
  readonly charWidth: number;
  /** The glyph for a grapheme in composed form (NFC), or undefined if the font has none. */
  glyph(grapheme: string): Glyph | undefined;
  /** Dots to add between two graphemes. */
  kerning?(left: string, right: string): number;
}
