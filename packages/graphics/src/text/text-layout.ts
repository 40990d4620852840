import type { Font, Glyph } from '../font.js';

/** A stretch of text in one font. */
export interface TextRun {
  readonly text: string;
  readonly font: Font;
}

export interface TextOptions {
  /** The room for a line, in dots. May be `Infinity`. */
  readonly width: number;
  /** What happens to a longer line: it breaks, it ends in an ellipsis, or it is left whole for the caller to cut. */
  readonly wrap: 'word' | 'truncate' | 'clip';
}

export interface PlacedGlyph {
  /** The grapheme, composed. Never a control character. */
  readonly text: string;
  /** Its dots, or the mark for a missing glyph. */
  readonly glyph: Glyph;
  /** The pen's distance from the start of the line. */
  readonly x: number;
  /** The index of the run that it came from. */
  readonly run: number;
}

export interface TextLine {
  readonly glyphs: readonly PlacedGlyph[];
  readonly width: number;
  /** Dots from the top of the text to the top of this line. */
  readonly top: number;
  readonly ascent: number;
  readonly height: number;
}

/** Text broken into lines. Measuring and drawing both read this, so they cannot disagree. */
export interface TextLayout {
  readonly lines: readonly TextLine[];
  /** The width of the longest line. */
  readonly width: number;
  readonly height: number;
}
