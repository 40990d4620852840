import type { EmulatorOptions } from '@nematic/display';

/** Passes what a model has to say to the emulator's listeners, with the time of the current bus cycle. */
export class Reporter {
  timeNs: number | undefined;
  readonly #options: EmulatorOptions;

  constructor(options: EmulatorOptions) {
    this.#options = options;
  }

  violation(kind: string, message: string): void {
    this.#options.onViolation?.({ kind, message, timeNs: this.timeNs });
  }

  instruction(text: string, chips = 1): void {
    this.#options.onInstruction?.(text, chips);
  }

  /** Data is most of the traffic, so its text is only made for a listener. */
  data(byte: number, chips = 1): void {
    this.#options.onInstruction?.(`Write data ${hex(byte)}`, chips);
  }
}

export function hex(byte: number): string {
  return `0x${byte.toString(16).padStart(2, '0').toUpperCase()}`;
}
