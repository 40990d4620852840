import type { Module } from '@nematic/display';
import { type Controller, Gate, type PinEmulatorOptions } from './gate.js';
import { ADDRESS_SIGNALS, Lines } from './lines.js';
import { type SelectDecoder, selectDecoder } from './select-decoder.js';
import { DATA_SIGNALS, type Level, type Levels, type PinSink, type Signal } from './signals.js';
import { Strobe, shortfall } from './strobe.js';

/** A module's connector. Times are nanoseconds since power-on. */
export interface PinEmulator extends PinSink {
  /** The byte that the module drives on D7 to D0 during a read strobe. Undefined while it drives nothing. */
  readonly data: number | undefined;
}

/** Turns pin changes into bus cycles for `emulator`. A write that breaks the datasheet is dropped and reported. */
export function createPinEmulator(module: Module, emulator: Controller, options: PinEmulatorOptions = {}): PinEmulator {
  return new Connector(module, new Gate(module, emulator, options));
}

const AFTER_READ: readonly Signal[] = [...ADDRESS_SIGNALS, 'CS'];
const AFTER_WRITE: readonly Signal[] = [...AFTER_READ, ...DATA_SIGNALS];
/** Display off, and in reset. */
const KS0108_RESET_STATUS = 0x30;

class Connector implements PinEmulator {
  data: number | undefined;
  readonly #module: Module;
  readonly #gate: Gate;
  readonly #select: SelectDecoder | undefined;
  readonly #lines = new Lines();
  readonly #strobes: Strobe[];
  #latch = { timeNs: -Infinity, held: AFTER_WRITE };

  constructor(module: Module, gate: Gate) {
    this.#module = module;
    this.#gate = gate;
    this.#select = selectDecoder(module);
    const enables: Signal[] = module.chips > 1 && !this.#select ? ['E', 'E2'] : ['E'];
    const names: Signal[] = module.bus.style === '8080' ? ['WR', 'RD'] : enables;
    this.#strobes = names.map((name) => new Strobe(name, module.bus.timing, this.#lines));
  }

  set(levels: Levels, timeNs: number): void {
    this.#gate.nowNs = timeNs;
    const next = { ...this.#lines.levels, ...levels };
    // Strobes end on the levels from before this instant, and start on those after it.
    const ending = this.#strobes.filter((strobe) => strobe.active && !isActive(strobe.name, next));
    if (ending.length > 0) this.#end(ending, next);
    for (const [signal, level] of Object.entries(levels) as [Signal, Level][]) {
      if (level !== this.#lines.levels[signal]) this.#change(signal, level);
    }
    const starting = this.#strobes.filter((strobe) => !strobe.active && isActive(strobe.name, next));
    for (const strobe of starting) strobe.start(timeNs);
    const reading = starting.find((strobe) => this.#reads(strobe));
    if (reading) this.#read(reading);
  }

  #reads(strobe: Strobe): boolean {
    return strobe.name === 'RD' || (strobe.name !== 'WR' && this.#lines.levels.RW === 1);
  }

  #chips(strobes: readonly Strobe[]): number {
    const own = (strobe: Strobe): number => this.#select?.(this.#lines.levels) ?? (strobe.name === 'E2' ? 2 : 1);
    return strobes.reduce((chips, strobe) => chips | own(strobe), 0);
  }

  #end(strobes: readonly Strobe[], next: Record<Signal, Level>): void {
    const gate = this.#gate;
    const isWrite = !this.#reads(strobes[0]);
    const reportedAtStart = !isWrite && strobes[0].fault !== undefined;
    for (const strobe of strobes) strobe.end(gate.nowNs, isWrite);
    this.data = undefined;
    if (this.#chips(strobes) === 0) return;
    if (strobes[0].name === 'WR' && next.WR === 0) {
      gate.report('select', 'CS rose before WR, so nothing was written.');
      return;
    }
    this.#latch = { timeNs: gate.nowNs, held: isWrite ? AFTER_WRITE : AFTER_READ };
    const chips = reportedAtStart ? 0 : this.#chips(strobes.filter((strobe) => gate.passes(strobe.fault)));
    // A0 is high for a command, which is the opposite of RS.
    const isData = this.#lines.levels.RS === (this.#module.bus.style === '8080' ? 0 : 1);
    if (isWrite && chips !== 0) gate.write(chips, isData, this.#lines.byte);
  }

  #read(strobe: Strobe): void {
    const gate = this.#gate;
    const active = this.#strobes.filter((each) => each.active);
    const chips = this.#chips(active);
    if (chips === 0 || !gate.passes(strobe.fault)) return;
    const isData = this.#lines.levels.RS === 1;
    if (active.length > 1 || (chips & (chips - 1)) !== 0) {
      gate.report('contention', 'A read came while something else was also set to drive the data lines.');
    } else if (!gate.inReset) {
      this.data = gate.read(chips, isData);
    } else if (this.#module.controller === 'ks0108' && !isData) {
      this.data = KS0108_RESET_STATUS;
    } else {
      gate.report('reset', 'A read came while RST was low.');
    }
  }

  #change(signal: Signal, level: Level): void {
    const gate = this.#gate;
    if (this.#latch.held.includes(signal)) {
      const fault = shortfall(`The hold of ${signal}`, gate.nowNs - this.#latch.timeNs, this.#module.bus.timing.holdNs);
      // One report for each strobe is enough.
      if (!gate.passes(fault)) this.#latch.timeNs = -Infinity;
    }
    if (signal === 'RST') gate.setReset(level);
    this.#lines.change(signal, level, gate.nowNs);
  }
}

/** An 8080 strobe lasts while it and /CS are both low, whichever fell first. */
function isActive(strobe: Signal, levels: Record<Signal, Level>): boolean {
  return strobe === 'WR' || strobe === 'RD' ? levels[strobe] === 0 && levels.CS === 0 : levels[strobe] === 1;
}
