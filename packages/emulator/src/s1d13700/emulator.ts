import type { Emulator, EmulatorOptions, Module, Plane } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';
import { createRandom, fillWithGarbage, type Random } from '../random.js';
import { checkSetup } from './check-setup.js';
import { CSRR, type Instruction, instructionSet, MREAD, MWRITE, SYSTEM_SET } from './instructions.js';
import { hex, RAM_SIZE, Registers } from './registers.js';
import { Scanner } from './scanner.js';

/** The oscillator needs this long after a reset, and after waking. */
const START_UP_NS = 3_000_000;
/** SYSTEM SET's parameters up to the low byte of AP. */
const UP_TO_AP_LOW = 7;
const NO_COMMAND = -1;

/** A model of the S1D13700F01 in indirect mode, at one bit a dot. */
export function createS1d13700Emulator(
  module: Module,
  options: EmulatorOptions = {},
): Required<Omit<Emulator, 'contrast'>> {
  return new S1d13700Emulator(module, options);
}

class S1d13700Emulator implements Emulator {
  readonly #module: Module;
  readonly #options: EmulatorOptions;
  readonly #random: Random;
  readonly #instructions = instructionSet();
  readonly #ram = new Uint8Array(RAM_SIZE);
  readonly #registers = new Registers();
  readonly #scanner: Scanner;
  #command = NO_COMMAND;
  #instruction: Instruction | undefined;
  /** The parameters written, or bytes read, since the command. */
  #count = 0;
  #prefetched = 0;
  #waking = false;
  #readyNs = START_UP_NS;
  #timeNs: number | undefined;
  #setupChanged = false;
  /** The faults of the set-up that have been reported and still hold. */
  #standing: string[] = [];

  constructor(module: Module, options: EmulatorOptions) {
    this.#module = module;
    this.#options = options;
    this.#random = createRandom(options.seed ?? 1);
    this.#scanner = new Scanner(module, this.#registers, this.#ram);
    fillWithGarbage(this.#ram, this.#random);
  }

  get animated(): boolean {
    return this.#scanner.animated;
  }

  write(chips: number, isData: boolean, byte: number, timeNs?: number): void {
    if (!this.#select(chips, timeNs)) return;
    if (this.#registers.asleep && (isData || byte !== SYSTEM_SET)) {
      this.#report('asleep', `${hex(byte)} was written while the chip was asleep. Only SYSTEM SET wakes it.`);
    } else if (!isData) this.#begin(byte);
    else if (this.#command === MWRITE) this.#store(byte);
    else this.#takeParameter(byte);
  }

  read(chips: number, isData: boolean, timeNs?: number): number {
    if (!this.#select(chips, timeNs)) return this.#random(256);
    if (isData && this.#command === MREAD) {
      const address = this.#prefetched;
      this.#prefetch();
      const byte = this.#isInRam('MREAD', address) ? this.#ram[address] : this.#random(256);
      this.#options.onInstruction?.(`Read ${hex(byte)} at ${hex(address, 4)}`, 1);
      return byte;
    }
    if (isData && this.#command === CSRR && this.#count < 2) {
      this.#options.onInstruction?.(`CSRR address ${this.#count === 0 ? 'low' : 'high'}`, 1);
      return (this.#registers.cursor >> (8 * this.#count++)) & 0xff;
    }
    this.#report('undefined-read', isData ? 'Only MREAD and CSRR give data.' : 'The S1D13700 has no status to read.');
    return this.#random(256);
  }

  picture(timeNs?: number): Bitmap {
    this.#checkSetup();
    return this.#scanner.picture(timeNs);
  }

  text(): string[] {
    return this.#scanner.text();
  }

  planes(): Plane[] {
    return this.#scanner.planes();
  }

  reset(timeNs?: number): void {
    Object.assign(this.#registers, new Registers());
    this.#command = NO_COMMAND;
    this.#instruction = undefined;
    this.#readyNs = timeNs === undefined ? 0 : timeNs + START_UP_NS;
  }

  powerCycle(timeNs?: number): void {
    this.reset(timeNs);
    fillWithGarbage(this.#ram, this.#random);
  }

  #select(chips: number, timeNs: number | undefined): boolean {
    if ((chips & 1) === 0) return false;
    this.#timeNs = timeNs;
    if (timeNs !== undefined && timeNs < this.#readyNs) {
      this.#report('busy', `The oscillator needs another ${Math.ceil((this.#readyNs - timeNs) / 1000)} us to start.`);
    }
    return true;
  }

  #begin(code: number): void {
    const registers = this.#registers;
    if (this.#command === SYSTEM_SET && this.#count === UP_TO_AP_LOW) {
      this.#report('uncertain', 'The manuals disagree on a low byte of AP without its high byte.');
    }
    this.#checkSetup();
    this.#command = code;
    this.#count = 0;
    this.#instruction = this.#instructions.get(code);
    this.#options.onInstruction?.(this.#instruction?.name ?? `Undefined command ${hex(code)}`, 1);
    if (!this.#instruction) this.#report('undefined-instruction', `${hex(code)} is not a command of the S1D13700.`);
    this.#waking = registers.asleep;
    this.#waitForOscillator();
    this.#instruction?.start?.(registers);
    if (code === MREAD || code === MWRITE || code === CSRR) {
      if (registers.cursorRanAhead) this.#report('uncertain', 'MREAD leaves the cursor ahead. Send CSRW after it.');
      if (code === MREAD) this.#prefetch();
    } else if (this.#instruction?.changesSetup) this.#setupChanged = true;
  }

  #takeParameter(byte: number): void {
    const instruction = this.#instruction;
    const parameter = instruction?.parameters[this.#count++];
    if (!instruction || !parameter) {
      this.#options.onInstruction?.(`Surplus parameter ${hex(byte)}`, 1);
      this.#report('surplus-parameter', `${hex(byte)} is not a parameter of ${instruction?.name ?? 'any command'}.`);
      return;
    }
    this.#options.onInstruction?.(`${instruction.name} ${parameter.name} = ${hex(byte)}`, 1);
    if (parameter.fixed && (byte & parameter.fixed[0]) !== parameter.fixed[1]) {
      this.#report('reserved-bits', `${hex(byte)} has wrong reserved bits for ${instruction.name} ${parameter.name}.`);
    }
    parameter.take(this.#registers, byte);
    this.#waitForOscillator();
    this.#waking = false;
    if (instruction.changesSetup) this.#setupChanged = true;
  }

  /** The manuals differ on whether the command or its first parameter starts the oscillator, so both count. */
  #waitForOscillator(): void {
    if (this.#waking && this.#timeNs !== undefined) this.#readyNs = this.#timeNs + START_UP_NS;
  }

  #store(byte: number): void {
    const address = this.#registers.cursor;
    this.#options.onInstruction?.(`Write ${hex(byte)} at ${hex(address, 4)}`, 1);
    if (this.#isInRam('MWRITE', address)) this.#ram[address] = byte;
    this.#registers.stepCursor();
  }

  #prefetch(): void {
    this.#prefetched = this.#registers.cursor;
    this.#registers.stepCursor();
    this.#registers.cursorRanAhead = true;
  }

  #isInRam(access: string, address: number): boolean {
    if (address >= RAM_SIZE) this.#report('address', `${access} at ${hex(address, 4)} is past the end of RAM at 7FFF.`);
    return address < RAM_SIZE;
  }

  /** Runs between parameter lists, since the registers need not agree in the middle of one. */
  #checkSetup(): void {
    if (!this.#setupChanged || !this.#options.onViolation) return;
    this.#setupChanged = false;
    const faults = checkSetup(this.#module, this.#registers);
    for (const { kind, message } of faults) if (!this.#standing.includes(message)) this.#report(kind, message);
    this.#standing = faults.map(({ message }) => message);
  }

  #report(kind: string, message: string): void {
    this.#options.onViolation?.({ kind, message, timeNs: this.#timeNs });
  }
}
