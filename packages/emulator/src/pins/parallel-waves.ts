import { chipSelect, type Module } from '@nematic/display';
import { DATA_SIGNALS, dataLevels, type Levels, type PinSink, SELECT_SIGNALS, type Signal } from './signals.js';

/** A write, and the least time from the latching edge before it to its own. */
export interface PacedWrite {
  readonly chips: number;
  readonly isData: boolean;
  readonly byte: number;
  readonly gapNs: number;
}

/** The lines of a module's parallel bus that writes use. */
export function parallelSignals(module: Module): Signal[] {
  const data = DATA_SIGNALS.slice(module.settings.busWidth === 4 ? 4 : 0);
  if (module.bus.style === '8080') return ['RS', 'WR', 'RD', 'CS', ...data];
  const select = chipSelect(module);
  const chips: Signal[] = select ? SELECT_SIGNALS.slice(0, select.lines) : module.chips > 1 ? ['E2'] : [];
  return ['RS', 'RW', 'E', ...chips, ...data];
}

/** Puts writes on a parallel bus with the datasheet's least setup and pulse times. */
export function parallelWaves(module: Module, writes: Iterable<PacedWrite>, pins: PinSink): void {
  const { cycleNs, strobeNs, restNs, addressSetupNs, dataSetupNs, holdNs } = module.bus.timing;
  const leadNs = Math.max(addressSetupNs + strobeNs, dataSetupNs);
  const leastGapNs = Math.max(cycleNs, strobeNs + restNs, leadNs + holdNs);
  const is8080 = module.bus.style === '8080';
  const select = chipSelect(module);
  const selects = (chips: number): Levels =>
    Object.fromEntries(SELECT_SIGNALS.map((signal, at) => [signal, select?.levels.get(chips)?.[at] ?? 0]));
  const rest: Levels = { E: 0, E2: 0, WR: 1 };

  pins.set({ ...rest, RS: 0, RW: 0, RD: 1, CS: 0, ...selects(0), ...dataLevels(0) }, 0);
  let timeNs = 0;
  for (const { chips, isData, byte, gapNs } of writes) {
    timeNs += Math.max(0, gapNs - leastGapNs);
    // Chips that the board cannot select together get a strobe each.
    for (const part of !select || select.levels.has(chips) ? [chips] : [chips & 1, chips & 2, chips & 4]) {
      if (part === 0) continue;
      timeNs += leastGapNs;
      pins.set({ RS: isData === is8080 ? 0 : 1, ...selects(part), ...dataLevels(byte) }, timeNs - leadNs);
      pins.set(is8080 ? { WR: 0 } : { E: select || part & 1 ? 1 : 0, E2: part & 2 ? 1 : 0 }, timeNs - strobeNs);
      pins.set(rest, timeNs);
    }
  }
}
