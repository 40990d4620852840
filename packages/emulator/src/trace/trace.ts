import type { Setting } from '@nematic/display';

export const TRACE_MAGIC = 'lcd-trace';
export const TRACE_VERSION = 1;

/** One write on the bus. */
export interface Strobe {
  /** Since power-on, at the latching edge. Undefined where it was not recorded. */
  readonly timeNs: number | undefined;
  readonly chips: number;
  readonly isData: boolean;
  readonly byte: number;
}

/** Recorded bus traffic. */
export interface Trace {
  /** The module's name. */
  readonly module: string;
  /** The settings that differ from the catalogue's. */
  readonly settings: Readonly<Record<string, Setting>>;
  readonly strobes: readonly Strobe[];
  /** For each complete picture, how many strobes come before it. */
  readonly frames: readonly number[];
}
