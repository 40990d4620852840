import { fillWithGarbage, type Random } from '../random.js';

/** Every RAM is addressed in words of two bytes, and DDRAM and GDRAM have 16 of them in a row. */
export const ROW_WORDS = 16;
export const GDRAM_ROWS = 64;
export const TEXT_WORDS = 64;

type Ram = 'ddram' | 'cgram' | 'gdram';

/** The registers, with the values that a reset gives them. */
export class Registers {
  /** DL, RE and G of Function set. */
  eightBits = true;
  extended = false;
  graphics = false;
  /** D, C and B of Display control. */
  displayOn = false;
  cursor = false;
  blink = false;
  /** I/D and S of Entry mode. */
  increment = true;
  shiftsOnWrite = false;
  /** SR: the instructions from 40 to 7F give a scroll address, not a CGRAM one. */
  selectsScroll = false;
  scroll = 0;
  /** How many words the display has moved to the left. */
  shift = 0;
  /** A bit for each line of 16 rows. */
  reversed = 0;
  standby = false;

  ram: Ram = 'ddram';
  /** The address counter. In GDRAM it is the horizontal address, and `row` the vertical one. */
  address = 0;
  row = 0;
  /** The vertical address has come, and the horizontal one is due. */
  awaitsColumn = false;
  /** The first byte of a word has passed. */
  midWord = false;
  /** The next read gives nothing of use. */
  needsDummyRead = true;
}

/** The memories and registers of an ST7920. */
export class Chip {
  readonly ddram = new Uint8Array(TEXT_WORDS * 2);
  readonly cgram = new Uint8Array(TEXT_WORDS * 2);
  readonly gdram = new Uint8Array(GDRAM_ROWS * ROW_WORDS * 2);
  registers = new Registers();

  scramble(random: Random): void {
    for (const ram of [this.ddram, this.cgram, this.gdram]) fillWithGarbage(ram, random);
  }

  point(ram: Ram, address: number): void {
    Object.assign(this.registers, { ram, address, midWord: false, needsDummyRead: true });
  }

  write(byte: number): void {
    const { registers } = this;
    this[registers.ram][this.#index()] = byte;
    if (registers.midWord && registers.shiftsOnWrite && registers.ram === 'ddram') this.shift(registers.increment);
    this.#nextByte();
    registers.needsDummyRead = true;
  }

  /** `garbage` is what a dummy read gives. */
  read(garbage: number): number {
    const { registers } = this;
    if (registers.needsDummyRead) {
      registers.needsDummyRead = false;
      return garbage;
    }
    const byte = this[registers.ram][this.#index()];
    this.#nextByte();
    return byte;
  }

  /** In GDRAM the counter wraps within its row. */
  step(forwards: boolean): void {
    const { registers } = this;
    const words = registers.ram === 'gdram' ? ROW_WORDS : TEXT_WORDS;
    registers.address = (registers.address + (forwards ? 1 : words - 1)) % words;
  }

  shift(left: boolean): void {
    this.registers.shift = (this.registers.shift + (left ? 1 : ROW_WORDS - 1)) % ROW_WORDS;
  }

  #index(): number {
    const { ram, row, address, midWord } = this.registers;
    return ((ram === 'gdram' ? row * ROW_WORDS : 0) + address) * 2 + (midWord ? 1 : 0);
  }

  #nextByte(): void {
    if (this.registers.midWord) this.step(this.registers.increment);
    this.registers.midWord = !this.registers.midWord;
  }
}
