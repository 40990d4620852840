import type { Random } from '../random.js';
import { Core } from './core.js';
import { decodeInstruction, hex, USUAL_CLOCKS } from './instructions.js';

const RESET_NS = 10_000_000;
/** tADD: AC moves this many clocks after a data transfer's busy time ends. */
const ADDRESS_LAG_CLOCKS = 1.5;
const BUSY_FLAG = 0x80;
const SET_DDRAM_ADDRESS = 0x80;

export interface ChipHost {
  readonly clockNs: number;
  readonly random: Random;
  report(kind: string, message: string, timeNs: number | undefined): void;
  readonly tell?: (text: string) => void;
}

/** The first half of a transfer in 4-bit mode. */
interface Half {
  readonly isRead: boolean;
  readonly isData: boolean;
  readonly byte: number;
}

/** One HD44780 from power-on, as its bus sees it: busy times, nibble pairs and reads. */
export class Chip {
  readonly core: Core;
  readonly #host: ChipHost;
  #half: Half | undefined;
  #readyNs: number;
  /** What the status shows of AC until a data transfer has moved it. */
  #lagging = { address: 0, untilNs: 0 };

  constructor(host: ChipHost, powerOnNs: number | undefined) {
    this.core = new Core(host.random);
    this.#host = host;
    this.#readyNs = powerOnNs === undefined ? 0 : powerOnNs + RESET_NS;
  }

  write(isData: boolean, byte: number, timeNs?: number): void {
    if (this.#refuses(`${isData ? 'Data' : 'Instruction'} ${hex(byte)}`, timeNs)) return;
    if (this.core.eightBits) {
      this.#take(isData, byte, timeNs);
      return;
    }
    const half = this.#pair({ isRead: false, isData, byte }, timeNs);
    if (!half) return;
    // The datasheet does not say which nibble's RS counts, so a driver may rely on neither.
    const asData = half.isData === isData ? isData : this.#host.random(2) === 1;
    this.#take(asData, (half.byte & 0xf0) | (byte >> 4), timeNs);
  }

  read(isData: boolean, timeNs?: number): number {
    if (isData && this.#refuses('A data read', timeNs)) return this.#host.random(256);
    const byte = this.#half?.byte ?? (isData ? this.#fetch(timeNs) : this.#status(timeNs));
    const whole = this.core.eightBits;
    if (!whole && !this.#pair({ isRead: true, isData, byte }, timeNs)) return byte & 0xf0;
    this.#host.tell?.(isData ? `Read data ${hex(byte)}` : 'Read busy flag and address');
    if (isData) {
      this.#startTransfer(timeNs);
      this.core.stepAddress(this.core.increment);
      this.core.prefetched = true;
    }
    return whole ? byte : (byte << 4) & 0xf0;
  }

  #refuses(what: string, timeNs: number | undefined): boolean {
    if (timeNs === undefined || timeNs >= this.#readyNs) return false;
    const earlyUs = ((this.#readyNs - timeNs) / 1000).toFixed(1);
    this.#host.report('busy', `${what} came ${earlyUs} us before the chip was ready, and was lost.`, timeNs);
    return true;
  }

  /** Keeps a first nibble, or returns the one that this nibble completes. */
  #pair(nibble: Half, timeNs: number | undefined): Half | undefined {
    const first = this.#half;
    this.#half = first ? undefined : nibble;
    if (first && (first.isData !== nibble.isData || first.isRead !== nibble.isRead)) {
      this.#host.report('nibble', 'RS or R/W changed between the two nibbles of a byte.', timeNs);
    }
    return first;
  }

  #take(isData: boolean, byte: number, timeNs: number | undefined): void {
    const { core } = this;
    if (isData) {
      const { address, inCgram } = core;
      this.#host.tell?.(`Write ${hex(byte)} to ${inCgram ? 'CGRAM' : 'DDRAM'} ${hex(address)}`);
      this.#startTransfer(timeNs);
      if (!core.store(byte)) this.#reportAddress(address, timeNs);
      return;
    }
    const instruction = decodeInstruction(byte);
    if (!instruction) {
      this.#host.report('undefined-instruction', `There is no instruction ${hex(byte)}.`, timeNs);
      return;
    }
    this.#host.tell?.(instruction.describe(byte));
    instruction.run(core, byte);
    this.#lagging.untilNs = 0;
    if (timeNs !== undefined) this.#readyNs = timeNs + Math.floor(instruction.clocks * this.#host.clockNs);
    if (byte >= SET_DDRAM_ADDRESS && core.addressedCell === undefined) this.#reportAddress(core.address, timeNs);
  }

  #startTransfer(timeNs: number | undefined): void {
    if (timeNs === undefined) return;
    this.#readyNs = timeNs + Math.floor(USUAL_CLOCKS * this.#host.clockNs);
    this.#lagging = { address: this.core.address, untilNs: this.#readyNs + ADDRESS_LAG_CLOCKS * this.#host.clockNs };
  }

  #status(timeNs = Infinity): number {
    const address = timeNs < this.#lagging.untilNs ? this.#lagging.address : this.core.address;
    return (timeNs < this.#readyNs ? BUSY_FLAG : 0) | address;
  }

  #fetch(timeNs: number | undefined): number {
    const byte = this.core.peek();
    if (byte === undefined) this.#reportAddress(this.core.address, timeNs);
    else if (this.core.prefetched) return byte;
    else this.#host.report('read', 'A data read needs an address set or a cursor shift before it.', timeNs);
    return this.#host.random(256);
  }

  #reportAddress(address: number, timeNs: number | undefined): void {
    const valid = this.core.twoLines ? 'Two lines have 00-27 and 40-67' : 'One line has 00-4F';
    this.#host.report('address', `There is no DDRAM address ${hex(address)}. ${valid}.`, timeNs);
  }
}
