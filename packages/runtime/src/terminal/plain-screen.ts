import type { Module } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';
import { printable } from '../report.js';
import { BRAILLE, dotArt } from './dot-art.js';
import { framed } from './framed.js';

/** One screen for a pipe or a log, with no escape codes: a character module's rows, or the dots and then the text. */
export function plainScreen({ cells }: Module, picture: Bitmap, text: string): string {
  const lines = cells
    ? framed(fullRows(text, cells.columns), cells.columns)
    : [...framed(dotArt(picture, BRAILLE), Math.ceil(picture.width / BRAILLE.across)), ...(text ? [text] : [])];
  return `${printable(lines.join('\n'))}\n`;
}

function fullRows(text: string, columns: number): string[] {
  const graphemes = new Intl.Segmenter();
  return text.split('\n').map((row) => row + ' '.repeat(Math.max(0, columns - [...graphemes.segment(row)].length)));
}
