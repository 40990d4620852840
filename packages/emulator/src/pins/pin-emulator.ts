import type { Emulator, Module, Violation } from '@nematic/display';
import { ADDRESS_SIGNALS, Lines } from './lines.js';
import { type SelectDecoder, selectDecoder } from './select-decoder.js';
import { DATA_SIGNALS, type Level, type Levels, type PinSink, type Signal } from './signals.js';
import { Strobe, shortfall } from './strobe.js';

export interface PinEmulatorOptions {
  /** Told of faults on the pins. The controller's own, such as a write while busy, go to its emulator's listener. */
  readonly onViolation?: (violation: Violation) => void;
  /** False checks order alone, for records whose times mean nothing. The controller then gets no times. Default true. */
  readonly timing?: boolean;
}

/** A module's connector. Times are nanoseconds since power-on. */
export interface PinEmulator extends PinSink {
  /** The byte that the module drives on D7 to D0 during a read strobe. Undefined while it drives nothing. */
  readonly data: number | undefined;
}

/** Turns pin changes into bus cycles for `emulator`. A write that breaks the datasheet is dropped and reported. */
export function createPinEmulator(
  module: Module,
  emulator: Pick<Emulator, 'write' | 'read' | 'reset'>,
  options: PinEmulatorOptions = {},
): PinEmulator {
  return new Connector(module, emulator, options);
}

const AFTER_READ: readonly Signal[] = [...ADDRESS_SIGNALS, 'CS'];
const AFTER_WRITE: readonly Signal[] = [...AFTER_READ, ...DATA_SIGNALS];
/** Display off, and in reset. */
const KS0108_RESET_STATUS = 0x30;

class Connector implements PinEmulator {
  data: number | undefined;
  readonly #module: Module;
  readonly #emulator: Pick<Emulator, 'write' | 'read' | 'reset'>;
  readonly #onViolation: PinEmulatorOptions['onViolation'];
  readonly #timed: boolean;
  readonly #select: SelectDecoder | undefined;
  readonly #lines = new Lines();
  readonly #strobes: Strobe[];
  #nowNs = 0;
  /** Power-on, or the end of the last reset. */
  #wokeNs = 0;
  #latch = { timeNs: -Infinity, held: AFTER_WRITE };

  constructor(module: Module, emulator: Pick<Emulator, 'write' | 'read' | 'reset'>, options: PinEmulatorOptions) {
    this.#module = module;
    this.#emulator = emulator;
    this.#onViolation = options.onViolation;
    this.#timed = options.timing ?? true;
    this.#select = selectDecoder(module);
    const enables: Signal[] = module.chips > 1 && !this.#select ? ['E', 'E2'] : ['E'];
    const names: Signal[] = module.bus.style === '8080' ? ['WR', 'RD'] : enables;
    this.#strobes = names.map((name) => new Strobe(name, module.bus.timing, this.#lines));
  }

  set(levels: Levels, timeNs: number): void {
    this.#nowNs = timeNs;
    const next = { ...this.#lines.levels, ...levels };
    // Strobes end on the levels from before this instant, and start on those after it.
    const ending = this.#strobes.filter((strobe) => strobe.active && !isActive(strobe.name, next));
    if (ending.length > 0) this.#end(ending, next);
    for (const [signal, level] of Object.entries(levels) as [Signal, Level][]) {
      if (level !== this.#lines.levels[signal]) this.#change(signal, level);
    }
    const starting = this.#strobes.filter((strobe) => !strobe.active && isActive(strobe.name, next));
    for (const strobe of starting) strobe.start(timeNs);
    const reading = starting.filter((strobe) => this.#reads(strobe));
    if (reading.length > 0) this.#read(reading);
  }

  #reads(strobe: Strobe): boolean {
    return strobe.name === 'RD' || (strobe.name !== 'WR' && this.#lines.levels.RW === 1);
  }

  #chips(strobes: readonly Strobe[]): number {
    const own = (strobe: Strobe): number => this.#select?.(this.#lines.levels) ?? (strobe.name === 'E2' ? 2 : 1);
    return strobes.reduce((chips, strobe) => chips | own(strobe), 0);
  }

  #end(strobes: readonly Strobe[], next: Record<Signal, Level>): void {
    const isWrite = !this.#reads(strobes[0]);
    const reportedAtStart = !isWrite && strobes[0].fault !== undefined;
    for (const strobe of strobes) strobe.end(this.#nowNs, isWrite);
    this.data = undefined;
    if (this.#chips(strobes) === 0) return;
    if (strobes[0].name === 'WR' && next.WR === 0) {
      this.#report('select', 'CS rose before WR, so nothing was written.');
      return;
    }
    this.#latch = { timeNs: this.#nowNs, held: isWrite ? AFTER_WRITE : AFTER_READ };
    if (isWrite) this.#write(this.#chips(strobes.filter((strobe) => this.#passes(strobe.fault))));
    else if (!reportedAtStart) this.#passes(strobes[0].fault);
  }

  #write(chips: number): void {
    if (chips === 0) return;
    const { bus } = this.#module;
    const { RS, RST } = this.#lines.levels;
    const early = shortfall('The wait after power-on or reset', this.#nowNs - this.#wokeNs, bus.powerUpUs * 1000);
    if (RST === 0 && bus.resetUs !== undefined) {
      this.#report('reset', 'A write came while RST was low.');
    } else if (this.#passes(early)) {
      // A0 is high for a command, which is the opposite of RS.
      this.#emulator.write(chips, RS === (bus.style === '8080' ? 0 : 1), this.#lines.byte, this.#chipTime);
    }
  }

  #read(strobes: readonly Strobe[]): void {
    const active = this.#strobes.filter((strobe) => strobe.active);
    const chips = this.#chips(active);
    if (chips === 0 || !this.#passes(strobes[0].fault)) return;
    const { RS, RST } = this.#lines.levels;
    if (active.length > 1 || (chips & (chips - 1)) !== 0) {
      this.#report('contention', 'A read came while something else was also set to drive the data lines.');
    } else if (RST === 0 && this.#module.controller === 'ks0108' && RS === 0) {
      this.data = KS0108_RESET_STATUS;
    } else if (this.#emulator.read) {
      this.data = this.#emulator.read(chips, RS === 1, this.#chipTime);
    } else {
      this.#report('read', `${this.#module.name} cannot be read.`);
    }
  }

  #change(signal: Signal, level: Level): void {
    const { timing, resetUs } = this.#module.bus;
    if (this.#latch.held.includes(signal)) {
      const fault = shortfall(`The hold of ${signal}`, this.#nowNs - this.#latch.timeNs, timing.holdNs);
      // One report for each strobe is enough.
      if (!this.#passes(fault)) this.#latch.timeNs = -Infinity;
    }
    if (signal === 'RST' && level === 1 && resetUs !== undefined) {
      const lowNs = this.#nowNs - this.#lines.changedNs('RST');
      if (this.#passes(shortfall('The pulse of RST', lowNs, resetUs * 1000))) this.#emulator.reset?.(this.#chipTime);
      this.#wokeNs = this.#nowNs;
    }
    this.#lines.change(signal, level, this.#nowNs);
  }

  get #chipTime(): number | undefined {
    return this.#timed ? this.#nowNs : undefined;
  }

  #passes(fault: string | undefined): boolean {
    if (fault === undefined || !this.#timed) return true;
    this.#report('timing', fault);
    return false;
  }

  #report(kind: string, message: string): void {
    this.#onViolation?.({ kind, message, timeNs: this.#nowNs });
  }
}

/** An 8080 strobe lasts while it and /CS are both low, whichever fell first. */
function isActive(strobe: Signal, levels: Record<Signal, Level>): boolean {
  return strobe === 'WR' || strobe === 'RD' ? levels[strobe] === 0 && levels.CS === 0 : levels[strobe] === 1;
}
