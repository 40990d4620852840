import { findModule, type Module, NematicError } from '@nematic/display';
import { TRACE_MAGIC, TRACE_VERSION } from './trace.js';

/** Records writes as the text of a trace. It takes them as an emulator does, so `BusClock.play` can feed it. */
export class TraceWriter {
  readonly #lines: string[];

  constructor(module: Module) {
    this.#lines = [`${TRACE_MAGIC} ${TRACE_VERSION} ${module.name.replace(/\s+/g, '-')}`];
    const defaults = catalogueSettings(module.name);
    const changed = Object.entries(module.settings).filter(([name, value]) => defaults[name] !== value);
    if (changed.length > 0) this.#lines.push(`# settings: ${JSON.stringify(Object.fromEntries(changed))}`);
  }

  write(chips: number, isData: boolean, byte: number, timeNs?: number): void {
    if (chips === 0) return;
    const time = timeNs === undefined ? '-' : Math.round(timeNs);
    this.#lines.push(`${time} ${chips} ${isData ? 'd' : 'c'} ${byte.toString(16).padStart(2, '0')}`);
  }

  /** Marks a complete picture. */
  frame(): void {
    this.#lines.push('frame');
  }

  toString(): string {
    return `${this.#lines.join('\n')}\n`;
  }
}

/** A plugin's module is not in the catalogue, so all of its settings are recorded. */
function catalogueSettings(name: string): Module['settings'] {
  try {
    return findModule(name).settings;
  } catch (error) {
    if (error instanceof NematicError) return {};
    throw error;
  }
}
