import { Bitmap, createPainter, type Font, type Painter } from '@nematic/graphics';
import type { Size } from './Measured.js';

/** A new bitmap with what `draw` paints. */
export function paint({ width, height }: Size, font: Font, draw: (painter: Painter) => void): Bitmap {
  const bitmap = new Bitmap(width, height);
  draw(createPainter(bitmap, font));
  return bitmap;
}
