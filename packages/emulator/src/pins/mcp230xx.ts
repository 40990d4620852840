import { ExpanderPort, type PortWiring } from './expander-port.js';
import type { I2cTarget } from './i2c-bus.js';
import type { PinSink } from './signals.js';

/** The registers of one port. The others are for interrupts, and are only stored. */
const IODIR = 0x00;
const IPOL = 0x01;
const IOCON = 0x05;
const GPPU = 0x06;
const GPIO = 0x09;
const OLAT = 0x0a;
const REGISTERS = 11;
/** Where port B's registers start once BANK is set. */
const BANK_B = 0x10;

/** Bits of IOCON: the ports' registers lie apart; the pointer does not advance. */
const BANK = 0x80;
const SEQOP = 0x20;

/** An MCP23008, with one port, or an MCP23017, with two. */
export class Mcp230xx extends ExpanderPort implements I2cTarget {
  readonly #ports: number;
  /** Each register with port A in its low byte and port B in its high byte. */
  readonly #registers = new Uint16Array(REGISTERS);
  #pointer = 0;
  #awaitsPointer = false;

  constructor(chip: 'mcp23008' | 'mcp23017', wiring: PortWiring, module: PinSink) {
    super(wiring, module);
    this.#ports = chip === 'mcp23017' ? 2 : 1;
    this.powerCycle();
  }

  /** Makes every pin an input, and clears all else. */
  powerCycle(): void {
    this.#registers.fill(0);
    this.#registers[IODIR] = 0xffff;
    this.levels = 0;
  }

  start(): void {
    this.#awaitsPointer = true;
  }

  receive(byte: number, timeNs: number): void {
    if (this.#awaitsPointer) {
      this.#awaitsPointer = false;
      this.#pointer = byte;
      return;
    }
    const registers = this.#registers;
    const [addressed, shift] = this.#addressed();
    const register = addressed === GPIO ? OLAT : addressed;
    // The two ports share one IOCON.
    const mask = register === IOCON ? 0xffff : 0xff << shift;
    if (register < REGISTERS) registers[register] = (registers[register] & ~mask) | ((byte * 0x101) & mask);
    if (register === OLAT || register === IODIR) this.drive(registers[OLAT], ~registers[IODIR], timeNs);
    this.#advance();
  }

  transmit(): number {
    const registers = this.#registers;
    const [register, shift] = this.#addressed();
    const inputs = (this.sense(registers[GPPU]) ^ registers[IPOL]) & registers[IODIR];
    const value = register === GPIO ? inputs | this.levels : (registers[register] ?? 0);
    this.#advance();
    return (value >> shift) & 0xff;
  }

  get #paired(): boolean {
    return this.#ports === 2 && !(this.#registers[IOCON] & BANK);
  }

  /** The register under the pointer, and where its port lies in `#registers`. */
  #addressed(): [register: number, shift: number] {
    if (this.#paired) return [this.#pointer >> 1, (this.#pointer & 1) * 8];
    return this.#ports === 2 && this.#pointer >= BANK_B ? [this.#pointer - BANK_B, 8] : [this.#pointer, 0];
  }

  #advance(): void {
    if (this.#registers[IOCON] & SEQOP) this.#pointer ^= this.#paired ? 1 : 0;
    else if (this.#paired || this.#ports === 1) this.#pointer = (this.#pointer + 1) % (REGISTERS * this.#ports);
    else this.#pointer = (this.#pointer & ~BANK_B) === OLAT ? ~this.#pointer & BANK_B : this.#pointer + 1;
  }
}
