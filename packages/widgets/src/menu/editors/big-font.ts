import { builtInFont, type Font } from '@nematic/graphics';
import { textWidth } from '../frame/text-width.js';
import type { Geometry } from '../model/geometry.js';

/** A title, two lines for the value, one for a bar and one for the hint. */
const BIG_FROM_LINES = 5;

/** The next font up from the display's, if it has all the glyphs of `samples` and each fits in `width`. */
export function bigFont({ display, lines }: Geometry, samples: readonly string[], width: number): Font {
  if (display.cells || lines < BIG_FROM_LINES) return display.font;
  const large = builtInFont('large');
  const font = display.lineHeight < large.lineHeight ? large : builtInFont('digits');
  const suits = (text: string): boolean =>
    [...text].every((char) => font.glyph(char)) && textWidth(text, font) <= width;
  return font.lineHeight > display.lineHeight && samples.every(suits) ? font : display.font;
}
