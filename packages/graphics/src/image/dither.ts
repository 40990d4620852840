import { Bitmap } from '../bitmap.js';
import type { GreyImage } from './grey-image.js';

export const DITHERS = ['threshold', 'ordered', 'diffusion'] as const;

/** How greys become dots: cut at half, by an 8x8 Bayer pattern, or by Floyd-Steinberg error diffusion. */
export type Dither = (typeof DITHERS)[number];

/** An image in one bit. */
export interface DitheredImage {
  /** On where the image is dark. */
  readonly bitmap: Bitmap;
  /** On where the image is at least half solid. Absent for a one-bit source, whose light parts are clear. */
  readonly mask?: Bitmap;
}

const HALF = 127.5;

export function ditherImage({ width, height, grey, alpha }: GreyImage, dither: Dither, invert: boolean): DitheredImage {
  const bitmap = new Bitmap(width, height);
  const mask = new Bitmap(width, height);
  // The error owed to each dot of this row and the next, with a spare place at both ends.
  let owed = new Float32Array(width + 2);
  let owedBelow = new Float32Array(width + 2);
  for (let y = 0; y < height; y++) {
    // Rows run to and fro, or the error would drift into diagonal streaks.
    const step = y % 2 === 0 ? 1 : -1;
    for (let x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
      if (alpha[y * width + x] < HALF) continue;
      const level = grey[y * width + x];
      // Pure black and white take no error, which keeps stray dots out of line work and backgrounds.
      const value = level === 0 || level === 255 ? level : level + owed[x + 1];
      const dark = value < (dither === 'ordered' ? bayerThreshold(x, y) : HALF);
      mask.set(x, y);
      bitmap.set(x, y, dark !== invert);
      if (dither !== 'diffusion') continue;
      const sixteenth = (value - (dark ? 0 : 255)) / 16;
      owed[x + 1 + step] += 7 * sixteenth;
      owedBelow[x + 1 - step] += 3 * sixteenth;
      owedBelow[x + 1] += 5 * sixteenth;
      owedBelow[x + 1 + step] += sixteenth;
    }
    [owed, owedBelow] = [owedBelow, owed.fill(0)];
  }
  return { bitmap, mask };
}

function bayerThreshold(x: number, y: number): number {
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
  return ((rank + 0.5) * 255) / 64;
}
