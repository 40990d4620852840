import type { Module } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';
import { printable } from '../report.js';
import { BRAILLE, dotArt } from './dot-art.js';
import { framed } from './framed.js';

/** One screen for a pipe or a log, with no escape codes: a character module's rows, or the dots and then the text. */
export function plainScreen(module: Module, picture: Bitmap, text: readonly string[]): string {
  const lines = module.cells
    ? framed(text, module.cells.columns)
    : [...framed(dotArt(picture, BRAILLE), Math.ceil(picture.width / BRAILLE.across)), ...text];
  return `${printable(lines.join('\n'))}\n`;
}
