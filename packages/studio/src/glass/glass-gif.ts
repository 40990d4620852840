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
/** The disposal method that leaves a frame in place under the next. */
const KEEP = 1;

/** A looping GIF file that looks like the module's glass. */
export function glassGif(module: Module, frames: readonly GlassFrame[]): Uint8Array {
  // The writer only ever appends, so a growing array spares us a guess at the size.
  const bytes: number[] = [];
  let writer: GifWriter | undefined;
  let last: { data: Uint8Array; lit: boolean } | undefined;
  for (const { picture, lit, durationMs } of frames) {
    const { width, height, data } = glassPixels(module, picture);
    const colours = glassPalette(module, lit).map(([red, green, blue]) => (red << 16) | (green << 8) | blue);
    const palette = Array.from({ length: PALETTE_SIZE }, (_, at) => colours[at] ?? 0);
    // Browsers slow down anything under 2 hundredths of a second, and the field holds 16 bits.
    const delay = Math.min(0xffff, Math.max(2, Math.round(durationMs / 10)));
    writer ??= new GifWriter(bytes, width, height, { loop: 0 });
    const [top, bottom] = last?.lit === lit ? changedRows(last.data, data, width) : [0, height];
    const band = data.subarray(top * width, bottom * width) as unknown as number[];
    writer.addFrame(0, top, width, bottom - top, band, { palette, delay, disposal: KEEP });
    last = { data, lit };
  }
  return Uint8Array.from(bytes.slice(0, writer?.end()));
}

/** The first row that differs, and the one after the last. A frame cannot be empty, so it is at least one row. */
function changedRows(before: Uint8Array, after: Uint8Array, width: number): [top: number, bottom: number] {
  const row = (data: Uint8Array, y: number): Uint8Array => data.subarray(y * width, (y + 1) * width);
  const same = (y: number): boolean => Buffer.compare(row(before, y), row(after, y)) === 0;
  let [top, bottom] = [0, after.length / width];
  while (top + 1 < bottom && same(top)) top++;
  while (top + 1 < bottom && same(bottom - 1)) bottom--;
  return [top, bottom];
}
