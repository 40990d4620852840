import { choiceSetting, type Module, numberSetting, Writes } from '@nematic/display';

const FUNCTION_SET = 0x20;
/** DL, RE and G: an 8-bit bus, the extended instruction set, and the graphic display on. */
const DL = 0x10;
const RE = 0x04;
const G = 0x02;
const CHIP = 1;

/** Queues bytes for either width of bus, and changes between the two instruction sets only when it must. */
export class Link {
  readonly #nibbles: boolean;
  readonly #waitUs: number;
  #writes = new Writes();
  #extended = false;

  constructor(module: Module) {
    this.#nibbles = choiceSetting(module, 'busWidth', [8, 4]) === 4;
    this.#waitUs = numberSetting(module, 'waitUs', 0, 100_000);
  }

  get isEmpty(): boolean {
    return this.#writes.length === 0;
  }

  /** Hands over what is queued. */
  take(): Writes {
    const writes = this.#writes;
    this.#writes = new Writes();
    return writes;
  }

  /** Reaches the right bus width and the basic set from any state, half a byte included. */
  synchronise(): void {
    if (this.#nibbles) {
      for (const width of [DL, DL, DL, 0]) this.#writes.command(CHIP, FUNCTION_SET | width, this.#waitUs);
    } else {
      // A chip in 4-bit mode takes these as halves, and may already hold one.
      for (let left = 3; left > 0; left--) this.#functionSet(false);
    }
    // Twice, so that one lost write cannot turn the Entry mode that follows into Reverse, which nothing undoes.
    this.#functionSet(false);
    this.#functionSet(false);
  }

  /** One Function set alters only one of DL, RE and G, so G takes a second. */
  showGraphics(): void {
    this.select(true);
    this.#functionSet(true);
  }

  select(extended: boolean): void {
    if (extended !== this.#extended) this.#functionSet(extended);
  }

  basic(byte: number, busyUs: number = this.#waitUs): void {
    this.select(false);
    this.#send(false, byte, busyUs);
  }

  extended(byte: number): void {
    this.select(true);
    this.#send(false, byte, this.#waitUs);
  }

  word(word: number): void {
    this.#send(true, word >> 8, this.#waitUs);
    this.#send(true, word & 0xff, this.#waitUs);
  }

  #functionSet(extended: boolean): void {
    this.#send(false, FUNCTION_SET | (this.#nibbles ? 0 : DL) | (extended ? RE : 0) | G, this.#waitUs);
    this.#extended = extended;
  }

  #send(isData: boolean, byte: number, busyUs: number): void {
    if (this.#nibbles) this.#writes.push(CHIP, isData, byte & 0xf0, 0);
    this.#writes.push(CHIP, isData, this.#nibbles ? byte << 4 : byte, busyUs);
  }
}
