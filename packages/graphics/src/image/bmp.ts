import { decode } from 'bmp-ts';
import { checkImageSize, createGreyImage, type GreyImage, luma } from './grey-image.js';
import { viewOf } from './view-of.js';

// Offsets in the file.
const DATA_START = 10;
const HEADER_SIZE = 14;
const WIDTH = 18;
const HEIGHT = 22;
const COMPRESSION = 30;
const DATA_SIZE = 34;

const OS2_HEADER_SIZE = 12;
const RUN_LENGTH_CODINGS = [1, 2];

/** Reads a Windows BMP of 1 to 32 bits, run-length encoded or not. bmp-ts needs a global `Buffer`. */
export function decodeBmp(file: Uint8Array, name: string): GreyImage {
  const view = viewOf(file);
  if (view.getUint32(HEADER_SIZE, true) === OS2_HEADER_SIZE)
    throw new Error('it is the OS/2 kind, not the Windows one');
  // A negative height means that the rows run from the top.
  checkImageSize(view.getInt32(WIDTH, true), Math.abs(view.getInt32(HEIGHT, true)), name);
  // bmp-ts would fill the rows that are missing with the first colour.
  const end = view.getUint32(DATA_START, true) + view.getUint32(DATA_SIZE, true);
  if (RUN_LENGTH_CODINGS.includes(view.getUint32(COMPRESSION, true)) && end > file.length)
    throw new Error('it is cut short');
  const { width, height, bitPP, data } = decode(Buffer.from(file.buffer, file.byteOffset, file.length), {
    toRGBA: true,
  });
  const image = createGreyImage(width, height);
  // Many programs leave the alpha channel at 0 and mean nothing by it.
  const hasAlpha = (bitPP === 16 || bitPP === 32) && data.some((byte, at) => at % 4 === 3 && byte !== 0);
  for (let at = 0; at < width * height; at++) {
    image.grey[at] = luma(data[4 * at], data[4 * at + 1], data[4 * at + 2]);
    if (hasAlpha) image.alpha[at] = data[4 * at + 3];
  }
  return image;
}
