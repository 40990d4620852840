import type { Module } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';
import { encode } from 'fast-png';
import { glassPalette, glassPixels } from './glass-pixels.js';

/** A PNG file that looks like the module's glass. */
export function glassPng(module: Module, picture: Bitmap, { lit = true }: { lit?: boolean } = {}): Uint8Array {
  return encode({ ...glassPixels(module, picture), channels: 1, depth: 8, palette: glassPalette(module, lit) });
}
