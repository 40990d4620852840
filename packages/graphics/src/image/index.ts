export { decodeImage } from './decode-image.js';
export type { Dither, DitheredImage } from './dither.js';
export { fitImage, type ImageOptions } from './fit-image.js';
