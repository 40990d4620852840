import { decodeText } from '../decode-text.js';
import { NematicError } from '../error.js';
import type { Font } from '../font.js';
import { gunzipIfNeeded } from '../image/gunzip.js';
import { decodeBdf } from './bdf.js';
import { decodePcf } from './pcf.js';

export interface DecodeFontOptions {
  /** What errors call the file. */
  readonly name: string;
  /** The em of an outline font, from 4 to 512, rounded to whole dots. A bitmap font has its own size. Default 12. */
  readonly size?: number;
}

const MAX_FILE_BYTES = 64 * 1024 * 1024;
const DEFAULT_SIZE = 12;
const MIN_SIZE = 4;
const MAX_SIZE = 512;
const OUTLINE_SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO', 'ttcf', 'wOFF'];

/** Reads a BDF, PCF, TTF, OTF, TTC or WOFF font, gzipped or not. The format is told from the content. */
export async function decodeFont(file: Uint8Array, { name, size = DEFAULT_SIZE }: DecodeFontOptions): Promise<Font> {
  if (!(typeof size === 'number' && size >= MIN_SIZE && size <= MAX_SIZE)) {
    const given = typeof size === 'number' ? size : JSON.stringify(size);
    throw new NematicError(`${name} cannot have size ${given}. Use a number of dots from ${MIN_SIZE} to ${MAX_SIZE}.`);
  }
  const bytes = await gunzipIfNeeded(file, name, MAX_FILE_BYTES);
  if (bytes.length > MAX_FILE_BYTES) throw new NematicError(`${name} is larger than 64 MiB. Use a subset of the font.`);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === '\x01fcp') return decodePcf(bytes, name);
  if (signature === 'wOF2') {
    throw new NematicError(
      `${name} is a WOFF2 font, which is not read. Use its .woff or .ttf version, or convert it with woff2_decompress.`,
    );
  }
  if (OUTLINE_SIGNATURES.includes(signature)) {
    const { decodeOutlineFont } = await import('./outline/outline-font.js');
    return decodeOutlineFont(bytes, name, Math.round(size));
  }
  const text = decodeText(bytes);
  if (/^[ \t]*STARTFONT\b/im.test(text)) return decodeBdf(text, name);
  throw new NematicError(`${name} is not a font that can be read. Use a BDF, PCF, TTF, OTF or WOFF file.`);
}
