import jpeg from 'jpeg-js';
import { checkImageSize, createGreyImage, type GreyImage, luma } from './grey-image.js';
import { viewOf } from './view-of.js';

const MARKER = 0xff;
const APP1 = 0xe1;
const APP14 = 0xee;
const START_OF_SCAN = 0xda;
/** Baseline, extended and progressive. */
const START_OF_FRAME = [0xc0, 0xc1, 0xc2];
const ADOBE = 'Adobe';
/** From the start of Adobe's segment to the byte that is 0 if colours are stored as they are. */
const ADOBE_TRANSFORM = 15;
const EXIF = 'Exif\0\0';
const ORIENTATION_TAG = 0x0112;
/** Each 8x8 block takes a bit at the very least. */
const MOST_PIXELS_A_BYTE = 64 * 8;
/** jpeg-js counts about 22 bytes for each pixel of a photograph. */
const MAX_MEMORY_MB = 1024;

/** Reads a JPEG and turns it the way up that its EXIF data asks. */
export function decodeJpeg(file: Uint8Array, name: string): GreyImage {
  const { orientation, colorTransform } = checkSegments(file, name);
  const options = {
    colorTransform,
    useTArray: true,
    formatAsRGBA: false,
    maxResolutionInMP: 32,
    maxMemoryUsageInMB: MAX_MEMORY_MB,
  } as const;
  const { width, height, data } = jpeg.decode(file, options);
  const transposed = orientation >= 5;
  const mirrorX = [2, 3, 7, 8].includes(orientation);
  const mirrorY = [3, 4, 6, 7].includes(orientation);
  const image = transposed ? createGreyImage(height, width) : createGreyImage(width, height);
  for (let y = 0, at = 0; y < height; y++) {
    const row = mirrorY ? height - 1 - y : y;
    for (let x = 0; x < width; x++, at += 3) {
      const column = mirrorX ? width - 1 - x : x;
      image.grey[transposed ? column * height + row : row * width + column] = luma(
        data[at],
        data[at + 1],
        data[at + 2],
      );
    }
  }
  return image;
}

interface Headers {
  /** From 1 to 8. */
  readonly orientation: number;
  /** False for RGB, which jpeg-js would take for YCbCr. */
  readonly colorTransform: boolean | undefined;
}

/** Checks the declared size before the decoder sets memory aside for it, and reads what the decoder passes over. */
function checkSegments(file: Uint8Array, name: string): Headers {
  const view = viewOf(file);
  let orientation = 1;
  let colorTransform: boolean | undefined;
  for (let at = 2; view.getUint8(at) === MARKER && file[at + 1] !== START_OF_SCAN; ) {
    const type = file[at + 1];
    const end = type === MARKER ? at + 1 : at + 2 + view.getUint16(at + 2);
    const label = String.fromCharCode(...file.subarray(at + 4, at + 4 + EXIF.length));
    if (START_OF_FRAME.includes(type)) {
      const [width, height] = [view.getUint16(at + 7), view.getUint16(at + 5)];
      checkImageSize(width, height, name);
      if (width * height > MOST_PIXELS_A_BYTE * file.length)
        throw new Error(`it is too short for ${width}x${height} pixels`);
    } else if (type === APP1 && label === EXIF) {
      orientation = orientationIn(viewOf(file.subarray(at + 4 + EXIF.length, end)));
    } else if (type === APP14 && label.startsWith(ADOBE)) colorTransform = file[at + ADOBE_TRANSFORM] !== 0;
    at = end;
  }
  return { orientation, colorTransform };
}

/** Damaged EXIF data is no reason to refuse the picture. */
function orientationIn(tiff: DataView): number {
  if (tiff.byteLength < 8) return 1;
  const little = tiff.getUint8(0) === 'I'.charCodeAt(0);
  const directory = tiff.getUint32(4, little);
  for (
    let entry = 0, at = directory + 2;
    at + 12 <= tiff.byteLength && entry < tiff.getUint16(directory, little);
    entry++, at += 12
  ) {
    const value = tiff.getUint16(at + 8, little);
    if (tiff.getUint16(at, little) === ORIENTATION_TAG && value <= 8) return value;
  }
  return 1;
}
