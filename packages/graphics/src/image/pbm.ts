import { Bitmap } from '../bitmap.js';
import { decodeText } from '../decode-text.js';
import { NematicError } from '../error.js';

const MAX_SIDE = 16_384;
const MAX_PICTURES = 250_000;

const code = (character: string): number => character.charCodeAt(0);
const isSpace = (byte: number): boolean => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

/**
 * Reads one or more PBM pictures laid end to end, binary (P4) or plain (P1).
 * A file holds at most 250,000 pictures, of at most 16,384 dots a side.
 */
export function decodePbm(bytes: Uint8Array, name: string): Bitmap[] {
  const reader = new PbmReader(withoutTextEncoding(bytes), name);
  const pictures: Bitmap[] = [];
  do pictures.push(reader.picture());
  while (reader.skipBlanks());
  return pictures;
}

/** A picture as a binary PBM (P4). */
export function encodePbm(picture: Bitmap): Uint8Array {
  const header = new TextEncoder().encode(`P4\n${picture.width} ${picture.height}\n`);
  const bytes = new Uint8Array(header.length + picture.data.length);
  bytes.set(header);
  bytes.set(picture.data, header.length);
  return bytes;
}

/** A plain PBM is text, so an editor may have saved it with a byte-order mark or as UTF-16. */
function withoutTextEncoding(bytes: Uint8Array): Uint8Array {
  if (bytes[0] < 0xef && bytes[0] !== 0 && bytes[1] !== 0) return bytes;
  const text = decodeText(bytes);
  return /^\s*(P1|#)/i.test(text) ? new TextEncoder().encode(text) : bytes;
}

class PbmReader {
  readonly #bytes: Uint8Array;
  readonly #name: string;
  #at = 0;
  #number = 0;

  constructor(bytes: Uint8Array, name: string) {
    this.#bytes = bytes;
    this.#name = name;
  }

  picture(): Bitmap {
    this.skipBlanks();
    if (++this.#number > MAX_PICTURES) this.#fail(`a file holds at most ${MAX_PICTURES} pictures. Split it.`);
    const magic = String.fromCharCode(...this.#bytes.subarray(this.#at, this.#at + 2)).toUpperCase();
    if (/^P[2356]$/.test(magic)) this.#fail(`${magic} is a grey or colour format. Save it as PBM (P4 or P1).`);
    if (magic !== 'P4' && magic !== 'P1') this.#fail('expected P4 or P1 to start a picture. Save it as PBM.');
    this.#at += 2;
    const width = this.#side('width');
    const height = this.#side('height');
    return magic === 'P4' ? this.#binaryDots(width, height) : this.#plainDots(width, height);
  }

  /** Passes spaces and comments, and says whether anything follows. */
  skipBlanks(): boolean {
    for (; this.#at < this.#bytes.length; this.#at++) {
      if (this.#bytes[this.#at] === code('#')) this.#skipComment();
      else if (!isSpace(this.#bytes[this.#at])) return true;
    }
    this.#at = this.#bytes.length;
    return false;
  }

  #skipComment(): void {
    const ends = [code('\n'), code('\r'), undefined];
    while (!ends.includes(this.#bytes[this.#at])) this.#at++;
  }

  #side(what: string): number {
    this.skipBlanks();
    let end = this.#at;
    let value = 0;
    while (isDigit(this.#bytes[end]) && value <= MAX_SIDE) value = value * 10 + this.#bytes[end++] - code('0');
    if (value < 1 || value > MAX_SIDE) this.#fail(`the ${what} must be a whole number from 1 to ${MAX_SIDE}.`);
    this.#at = end;
    return value;
  }

  #binaryDots(width: number, height: number): Bitmap {
    const stride = (width + 7) >> 3;
    const length = stride * height;
    if (this.#bytes[this.#at] === code('#')) this.#skipComment();
    this.#need(length + 1, width, height);
    if (!isSpace(this.#bytes[this.#at])) this.#fail('expected a space or a new line after the height.');
    this.#at += this.#endsInCrLf(length) ? 2 : 1;
    const picture = new Bitmap(width, height);
    picture.data.set(this.#bytes.subarray(this.#at, this.#at + length));
    this.#at += length;
    // The format lets the spare bits of a row hold anything; a Bitmap does not.
    const lastByte = 0xff << (stride * 8 - width);
    for (let at = stride - 1; at < length; at += stride) picture.data[at] &= lastByte;
    return picture;
  }

  /** One byte ends a header, and 0x0a is a fair first byte of dots, so CR LF counts only if the length bears it out. */
  #endsInCrLf(length: number): boolean {
    if (this.#bytes[this.#at] !== code('\r') || this.#bytes[this.#at + 1] !== code('\n')) return false;
    const end = this.#at + 2 + length;
    return end === this.#bytes.length || this.#bytes[end] === code('P') || isSpace(this.#bytes[end]);
  }

  #plainDots(width: number, height: number): Bitmap {
    this.#need(width * height, width, height);
    const picture = new Bitmap(width, height);
    for (let dot = 0; dot < width * height; dot++) {
      if (!this.skipBlanks()) this.#need(1, width, height);
      const byte = this.#bytes[this.#at];
      if (byte !== code('0') && byte !== code('1')) this.#fail('expected 0 or 1 for a dot.');
      picture.set(dot % width, Math.floor(dot / width), byte === code('1'));
      this.#at++;
    }
    return picture;
  }

  #need(length: number, width: number, height: number): void {
    if (this.#at + length <= this.#bytes.length) return;
    this.#at = this.#bytes.length;
    this.#fail(`the file ends before all ${width}x${height} dots. Check that it was copied whole.`);
  }

  #fail(problem: string): never {
    throw new NematicError(`${this.#name}, picture ${this.#number}, byte ${this.#at}: ${problem}`);
  }
}
