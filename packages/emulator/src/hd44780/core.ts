import { fillWithGarbage, type Random } from '../random.js';

const DDRAM_SIZE = 80;
const CGRAM_SIZE = 64;
const LINE_SIZE = 40;
const SECOND_LINE = 0x40;
const SPACE = 0x20;

/** The registers and memories of one HD44780, as its internal reset leaves them. */
export class Core {
  readonly ddram = new Uint8Array(DDRAM_SIZE).fill(SPACE);
  readonly cgram = new Uint8Array(CGRAM_SIZE);
  /** AC, the address counter, and the memory that it points into. */
  address = 0;
  inCgram = false;
  /** How far the display has been shifted left, from 0 to 79. */
  shift = 0;
  /** I/D and S of Entry mode set. */
  increment = true;
  shiftOnWrite = false;
  /** D, C and B of Display on/off control. */
  displayOn = false;
  cursorOn = false;
  blinkOn = false;
  /** DL, N and F of Function set. */
  eightBits = true;
  twoLines = false;
  tallFont = false;
  /** Whether the data register holds the byte at AC, as a read needs. */
  prefetched = false;

  constructor(random: Random) {
    fillWithGarbage(this.cgram, random);
  }

  /** F counts only in one-line mode. */
  get showsTallFont(): boolean {
    return this.tallFont && !this.twoLines;
  }

  /** The DDRAM cell that AC names in the present mode. Undefined where there is none. */
  get addressedCell(): number | undefined {
    if (!this.twoLines) return this.address < DDRAM_SIZE ? this.address : undefined;
    const position = this.address % SECOND_LINE;
    if (position >= LINE_SIZE) return undefined;
    return this.address >= SECOND_LINE ? LINE_SIZE + position : position;
  }

  /** The DDRAM cell on show at a position of the glass's first or second line. One-line mode scans only one. */
  cellAt(line: number, position: number): number {
    if (!this.twoLines) return (position + this.shift) % DDRAM_SIZE;
    return line * LINE_SIZE + ((position + this.shift) % LINE_SIZE);
  }

  clear(): void {
    this.ddram.fill(SPACE);
    this.increment = true;
    this.home();
  }

  home(): void {
    this.address = 0;
    this.inCgram = false;
    this.shift = 0;
    this.prefetched = false;
  }

  setAddress(inCgram: boolean, address: number): void {
    this.inCgram = inCgram;
    this.address = address;
    this.prefetched = true;
  }

  shiftDisplay(left: boolean): void {
    this.shift = (this.shift + (left ? 1 : DDRAM_SIZE - 1)) % DDRAM_SIZE;
  }

  stepAddress(up: boolean): void {
    const step = up ? 1 : -1;
    const cell = this.addressedCell;
    if (this.inCgram) {
      this.address = (this.address + step) & (CGRAM_SIZE - 1);
    } else if (cell === undefined) {
      this.address = (this.address + step) & 0x7f;
    } else {
      const next = (cell + step + DDRAM_SIZE) % DDRAM_SIZE;
      this.address = this.twoLines && next >= LINE_SIZE ? SECOND_LINE + next - LINE_SIZE : next;
    }
  }

  /** Stores a byte at AC and steps it. False if AC names no cell, and the byte was lost. */
  store(byte: number): boolean {
    const cell = this.inCgram ? this.address : this.addressedCell;
    if (cell !== undefined) (this.inCgram ? this.cgram : this.ddram)[cell] = byte;
    if (this.shiftOnWrite && !this.inCgram) this.shiftDisplay(this.increment);
    this.stepAddress(this.increment);
    this.prefetched = false;
    return cell !== undefined;
  }

  /** The byte at AC, if AC names a cell. */
  peek(): number | undefined {
    const cell = this.inCgram ? this.address : this.addressedCell;
    return cell === undefined ? undefined : (this.inCgram ? this.cgram : this.ddram)[cell];
  }
}
