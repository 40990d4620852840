import type { Bitmap, Rect } from '@nematic/graphics';

/** A way to draw several dots with one character of a terminal. */
export interface DotStyle {
  readonly across: number;
  readonly down: number;
  /** The character for the dots that `on` describes. */
  character(on: (x: number, y: number) => boolean): string;
}

/** The bit of each dot of a braille cell, row by row. */
const BRAILLE_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

export const HALF_BLOCKS: DotStyle = {
  across: 1,
  down: 2,
  character: (on) => ' ▀▄█'[Number(on(0, 0)) + 2 * Number(on(0, 1))],
};

export const BRAILLE: DotStyle = {
  across: 2,
  down: 4,
  character(on) {
    const bits = BRAILLE_BITS.reduce((sum, bit, at) => (on(at & 1, at >> 1) ? sum | bit : sum), 0);
    return bits === 0 ? ' ' : String.fromCharCode(0x2800 + bits);
  },
};

export function dotArt(picture: Bitmap, { across, down, character }: DotStyle): string[] {
  const row = (y: number): string =>
    Array.from({ length: Math.ceil(picture.width / across) }, (_, x) =>
      character((dx, dy) => picture.get(x * across + dx, y * down + dy)),
    ).join('');
  return Array.from({ length: Math.ceil(picture.height / down) }, (_, y) => row(y));
}

/** The share of an area's dots that are on. */
export function coverage(picture: Bitmap, { x, y, width, height }: Rect): number {
  let on = 0;
  for (let row = y; row < y + height; row++)
    for (let column = x; column < x + width; column++) on += Number(picture.get(column, row));
  return on / (width * height);
}

/** A whole area, shrunk into one character. */
export function thumbnail(picture: Bitmap, { x, y, width, height }: Rect): string {
  const part = { width: Math.ceil(width / 2), height: Math.ceil(height / 4) };
  if (coverage(picture, { x, y, width, height }) === 1) return '█';
  return BRAILLE.character(
    (dx, dy) => coverage(picture, { ...part, x: x + dx * (width - part.width), y: y + dy * part.height }) >= 0.25,
  );
}
