import { Bitmap } from '../bitmap.js';
import { NematicError } from '../error.js';
import { DITHERS, type Dither, type DitheredImage, ditherImage } from './dither.js';
import { checkImageSize, type GreyImage, greyFromBitmap } from './grey-image.js';
import { scaleImage } from './scale.js';

export interface ImageOptions {
  /** What errors call the image. */
  readonly name: string;
  /** In dots. Default: the image's own, or what keeps its shape if only `height` is given. */
  readonly width?: number;
  /** In dots. Default: the image's own, or what keeps its shape if only `width` is given. */
  readonly height?: number;
  /** Default `'diffusion'` for a JPEG and `'threshold'` for all else. */
  readonly dither?: Dither;
  /** Turn on the dots of light areas rather than dark ones. Default false. */
  readonly invert?: boolean;
}

/** Brings a picture to the size asked for, in one bit. */
export function fitImage(source: Bitmap | GreyImage, options: ImageOptions): DitheredImage {
  const { name, dither = 'threshold', invert = false } = options;
  if (!DITHERS.includes(dither)) {
    throw new NematicError(`${name} cannot use dither ${JSON.stringify(dither)}. Use one of: ${DITHERS.join(', ')}.`);
  }
  const [width, height] = fittedSize(source, options);
  if (Math.min(width, height, source.width, source.height) === 0) return { bitmap: new Bitmap(width, height) };
  if (source instanceof Bitmap && width === source.width && height === source.height && !invert)
    return { bitmap: source };
  checkImageSize(source.width, source.height, name);
  checkImageSize(width, height, name);
  const convert = (grey: GreyImage): DitheredImage =>
    ditherImage(scaleImage(grey, width, height), dither, Boolean(invert));
  return source instanceof Bitmap ? { bitmap: convert(greyFromBitmap(source)).bitmap } : convert(source);
}

function fittedSize(source: Bitmap | GreyImage, { width, height }: ImageOptions): [number, number] {
  const scale = width !== undefined ? width / source.width : height !== undefined ? height / source.height : 1;
  const follow = (side: number): number => (side > 0 && scale > 0 && scale < Infinity ? Math.max(1, side * scale) : 0);
  return [Math.round(width ?? follow(source.width)), Math.round(height ?? follow(source.height))];
}
