import { Bitmap } from '../bitmap.js';
import { decodeText } from '../decode-text.js';
import { NematicError } from '../error.js';
import type { DitheredImage } from './dither.js';
import { fitImage, type ImageOptions } from './fit-image.js';
import type { GreyImage } from './grey-image.js';
import { gunzipIfNeeded } from './gunzip.js';
import { decodePbm } from './pbm.js';
import { unreadable } from './unreadable.js';
import { decodeXbm } from './xbm.js';

const MAX_FILE_BYTES = 64 * 1024 * 1024;
const MAX_ART_CHARACTERS = 1024 * 1024;
/** Enough of a text file to get past its opening comments. */
const SNIFFED_BYTES = 16_384;

interface Codec {
  readonly format: string;
  readonly signature: string;
  load(): Promise<(file: Uint8Array, name: string) => GreyImage>;
}

const CODECS: readonly Codec[] = [
  { format: 'PNG', signature: '\x89PNG', load: async () => (await import('./png.js')).decodePng },
  { format: 'JPEG', signature: '\xff\xd8', load: async () => (await import('./jpeg.js')).decodeJpeg },
  { format: 'BMP', signature: 'BM', load: async () => (await import('./bmp.js')).decodeBmp },
];

/** Reads a PNG, JPEG, BMP, PBM, XBM or ASCII art file, gzipped or not, into one bit. The format is told from the content. */
export async function decodeImage(file: Uint8Array, options: ImageOptions): Promise<DitheredImage> {
  const { name } = options;
  const bytes = await gunzipIfNeeded(file, name, MAX_FILE_BYTES);
  if (bytes.length > MAX_FILE_BYTES) throw new NematicError(`${name} is larger than 64 MiB. Scale it down.`);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const codec = CODECS.find(({ signature }) => start.startsWith(signature));
  if (!codec) return fitImage(decodeOneBit(bytes, name), options);
  const decode = await codec.load();
  const dither = options.dither ?? (codec.format === 'JPEG' ? 'diffusion' : 'threshold');
  try {
    return fitImage(decode(bytes, name), { ...options, dither });
  } catch (error) {
    throw unreadable(name, `a ${codec.format} image`, error);
  }
}

function decodeOneBit(bytes: Uint8Array, name: string): Bitmap {
  const start = decodeText(bytes.subarray(0, SNIFFED_BYTES));
  if (/^P[1-6][\s#]/i.test(start.replace(/^#.*/gm, '').trimStart())) return decodePbm(bytes, name)[0];
  if (/#[ \t]*define\b/i.test(start)) return decodeXbm(decodeText(bytes), name);
  // Inline art may use any mark for a dot. A file may not, or every text file would pass for a picture.
  const art = bytes.length <= MAX_ART_CHARACTERS ? decodeText(bytes) : '';
  if (art.trim() && !/[^\s._01#*@Xx█]/.test(art)) {
    try {
      return Bitmap.fromArt(art);
    } catch (error) {
      throw new NematicError(`${name}: ${(error as Error).message}`);
    }
  }
  throw new NematicError(`${name} is not an image that can be read. Save it as PNG, JPEG, BMP, PBM or XBM.`);
}
