import type { Emulator, Module, Violation } from '@nematic/display';
import type { Level } from './signals.js';
import { shortfall } from './strobe.js';

export interface PinEmulatorOptions {
  /** Told of faults on the pins. The controller's own, such as a write while busy, go to its emulator's listener. */
  readonly onViolation?: (violation: Violation) => void;
  /** False checks order alone, for records whose times mean nothing. The controller then gets no times. Default true. */
  readonly timing?: boolean;
}

export type Controller = Pick<Emulator, 'write' | 'read' | 'reset'>;

/** What every kind of bus has in front of its controller: the reset pin, the wait after it, and the fault report. */
export class Gate {
  /** The time of what is being handled. */
  nowNs = 0;
  readonly #module: Module;
  readonly #controller: Controller;
  readonly #options: PinEmulatorOptions;
  #resetSinceNs: number | undefined;
  /** Power-on, or the end of the last reset. */
  #wokeNs = 0;

  constructor(module: Module, controller: Controller, options: PinEmulatorOptions) {
    this.#module = module;
    this.#controller = controller;
    this.#options = options;
  }

  get inReset(): boolean {
    return this.#resetSinceNs !== undefined;
  }

  setReset(level: Level): void {
    const { resetUs } = this.#module.bus;
    if (resetUs === undefined) return;
    if (level === 0) this.#resetSinceNs ??= this.nowNs;
    if (level === 0 || this.#resetSinceNs === undefined) return;
    const fault = shortfall('The pulse of RST', this.nowNs - this.#resetSinceNs, resetUs * 1000);
    if (this.passes(fault)) this.#controller.reset?.(this.#chipTime);
    this.#resetSinceNs = undefined;
    this.#wokeNs = this.nowNs;
  }

  write(chips: number, isData: boolean, byte: number): void {
    const awakeNs = this.nowNs - this.#wokeNs;
    if (this.inReset) {
      this.report('reset', 'A write came while RST was low.');
    } else if (this.passes(shortfall('The wait after power-on or reset', awakeNs, this.#module.bus.powerUpUs * 1000))) {
      this.#controller.write(chips, isData, byte, this.#chipTime);
    }
  }

  read(chips: number, isData: boolean): number | undefined {
    if (!this.#controller.read) this.report('read', `${this.#module.name} cannot be read.`);
    return this.#controller.read?.(chips, isData, this.#chipTime);
  }

  /** False, after a report, if there is a timing fault and timing counts. */
  passes(fault: string | undefined): boolean {
    if (fault === undefined || this.#options.timing === false) return true;
    this.report('timing', fault);
    return false;
  }

  report(kind: string, message: string): void {
    this.#options.onViolation?.({ kind, message, timeNs: this.nowNs });
  }

  get #chipTime(): number | undefined {
    return this.#options.timing === false ? undefined : this.nowNs;
  }
}
