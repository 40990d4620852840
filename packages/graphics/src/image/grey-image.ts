import type { Bitmap } from '../bitmap.js';
import { NematicError } from '../error.js';

/** A picture on its way to one bit: a byte a pixel, in rows from the top. */
export interface GreyImage {
  readonly width: number;
  readonly height: number;
  /** 0 is black and 255 is white. */
  readonly grey: Uint8Array;
  /** 0 is clear and 255 is solid. */
  readonly alpha: Uint8Array;
}

const MAX_SIDE = 16_384;
const MAX_PIXELS = 32_000_000;

/** Refuses a size before any memory is spent on it. */
export function checkImageSize(width: number, height: number, name: string): void {
  if (Math.min(width, height) >= 1 && Math.max(width, height) <= MAX_SIDE && width * height <= MAX_PIXELS) return;
  throw new NematicError(
    `${name} cannot be ${width}x${height} pixels. Use 1 to ${MAX_SIDE} a side and at most ${MAX_PIXELS / 1e6} million in all.`,
  );
}

/** A solid black image. */
export function createGreyImage(width: number, height: number): GreyImage {
  return { width, height, grey: new Uint8Array(width * height), alpha: new Uint8Array(width * height).fill(255) };
}

/** How light a colour looks, by the weights of ITU-R BT.601. */
export function luma(red: number, green: number, blue: number): number {
  return Math.round(0.299 * red + 0.587 * green + 0.114 * blue);
}

export function greyFromBitmap(bitmap: Bitmap): GreyImage {
  const image = createGreyImage(bitmap.width, bitmap.height);
  for (let y = 0, at = 0; y < bitmap.height; y++) {
    for (let x = 0; x < bitmap.width; x++) image.grey[at++] = bitmap.get(x, y) ? 0 : 255;
  }
  return image;
}
