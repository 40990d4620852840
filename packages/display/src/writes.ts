import { NematicError } from '@nematic/graphics';

const DATA_BIT = 1 << 8;
const CHIPS_SHIFT = 9;
const BUSY_SHIFT = 13;
const MAX_BUSY_US = 2 ** (32 - BUSY_SHIFT) - 1;

/**
 * A list of bus writes, each packed in 32 bits: the byte, instruction or data, the chips (a mask of up to four, 1 for
 * the left or top one) and the microseconds that they are then busy. On a 4-bit bus each nibble is a write of its
 * own, in the high half of the byte.
 */
export class Writes {
  #words: Uint32Array;
  #length: number;

  /** An empty list, or the one that `packed` gave. */
  constructor(packed?: Uint32Array) {
    this.#words = packed ?? new Uint32Array(16);
    this.#length = packed?.length ?? 0;
  }

  get length(): number {
    return this.#length;
  }

  /** A view of the packed words, to hand to another thread. */
  get packed(): Uint32Array {
    return this.#words.subarray(0, this.#length);
  }

  command(chips: number, byte: number, busyUs: number): void {
    this.push(chips, false, byte, busyUs);
  }

  data(chips: number, byte: number, busyUs: number): void {
    this.push(chips, true, byte, busyUs);
  }

  push(chips: number, isData: boolean, byte: number, busyUs: number): void {
    if (busyUs > MAX_BUSY_US) {
      throw new NematicError(`A wait of ${busyUs} us after one write is too long. Keep it to ${MAX_BUSY_US} us.`);
    }
    this.#reserve(1);
    this.#words[this.#length++] =
      (byte & 0xff) | (isData ? DATA_BIT : 0) | ((chips & 0xf) << CHIPS_SHIFT) | (Math.ceil(busyUs) << BUSY_SHIFT);
  }

  append(other: Writes): void {
    this.#reserve(other.length);
    this.#words.set(other.packed, this.#length);
    this.#length += other.length;
  }

  byte(index: number): number {
    return this.#words[index] & 0xff;
  }

  isData(index: number): boolean {
    return (this.#words[index] & DATA_BIT) !== 0;
  }

  chips(index: number): number {
    return (this.#words[index] >> CHIPS_SHIFT) & 0xf;
  }

  busyUs(index: number): number {
    return this.#words[index] >>> BUSY_SHIFT;
  }

  /** The list as `1 c b8, 1 d ff`: chips, instruction or data, and the byte in hex. */
  toString(): string {
    const hex = (index: number): string => this.byte(index).toString(16).padStart(2, '0');
    return Array.from(this.packed, (_, at) => `${this.chips(at)} ${this.isData(at) ? 'd' : 'c'} ${hex(at)}`).join(', ');
  }

  #reserve(extra: number): void {
    if (this.#length + extra <= this.#words.length) return;
    const words = new Uint32Array(Math.max(this.#length + extra, this.#words.length * 4));
    words.set(this.packed);
    this.#words = words;
  }
}
