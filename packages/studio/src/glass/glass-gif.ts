import type { Module } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';
import { GifWriter } from 'omggif';
import { glassPalette, glassPixels } from './glass-pixels.js';

export interface GlassFrame {
  readonly picture: Bitmap;
  readonly lit: boolean;
  readonly durationMs: number;
}

/** A GIF's palette has a power of two of colours. */
const PALETTE_SIZE = 8;

/** A looping GIF file that looks like the module's glass. */
export function glassGif(module: Module, frames: readonly GlassFrame[]): Uint8Array {
  // The writer only ever appends, so a growing array spares us a guess at the size.
  const bytes: number[] = [];
  let writer: GifWriter | undefined;
  for (const { picture, lit, durationMs } of frames) {
    const { width, height, data } = glassPixels(module, picture);
    const colours = glassPalette(module, lit).map(([red, green, blue]) => (red << 16) | (green << 8) | blue);
    const palette = Array.from({ length: PALETTE_SIZE }, (_, at) => colours[at] ?? 0);
    // Browsers slow down anything under 2 hundredths of a second, and the field holds 16 bits.
    const delay = Math.min(0xffff, Math.max(2, Math.round(durationMs / 10)));
    writer ??= new GifWriter(bytes, width, height, { loop: 0 });
    writer.addFrame(0, 0, width, height, data as unknown as number[], { palette, delay });
  }
  return Uint8Array.from(bytes.slice(0, writer?.end()));
}
