import { findModule, type Module, NematicError, speaks, withSettings } from '@nematic/display';
import type { Trace } from '../trace/trace.js';
import { type PacedWrite, parallelSignals, parallelWaves } from './parallel-waves.js';
import { i2cWaves, spiWaves } from './serial-waves.js';
import { VcdRecorder } from './vcd.js';

type BusName = 'parallel' | 'spi' | 'i2c';

/** Each keeps the file to about 200 MB. */
const MAX_WRITES: Readonly<Record<BusName, number>> = { parallel: 2_000_000, spi: 200_000, i2c: 200_000 };

export interface VcdOptions {
  /** Default: the module that the trace names, with the trace's settings. */
  readonly module?: Module;
  /** Default: `parallel` where the module has such a bus, otherwise `spi`. */
  readonly bus?: BusName;
}

/**
 * The pin activity that a trace means, as VCD. Writes keep the trace's times, and move later only where the bus is
 * too slow for them. Those without a time follow each other by the module's `waitUs`.
 */
export function traceToVcd(trace: Trace, options: VcdOptions = {}): string {
  const module = options.module ?? withSettings(findModule(trace.module), trace.settings);
  const buses = busesOf(module);
  const bus = options.bus ?? buses[0];
  if (!buses.includes(bus)) throw new NematicError(`${module.name} has no ${bus} bus. Use ${buses.join(' or ')}.`);
  if (trace.strobes.length > MAX_WRITES[bus]) {
    const sizes = `${trace.strobes.length} writes, and a VCD of this bus takes ${MAX_WRITES[bus]}`;
    throw new NematicError(`The trace has ${sizes}. Record a shorter one.`);
  }
  const spiNames = speaks(module, 'spi-sync') ? ['SCK', 'MOSI', 'CS'] : ['SCK', 'MOSI', 'CS', 'DC'];
  const names = { parallel: parallelSignals(module), spi: spiNames, i2c: ['SCL', 'SDA'] }[bus];
  const recorder = new VcdRecorder<string>(names);
  const writes = pace(trace, module);
  if (bus === 'parallel') parallelWaves(module, writes, recorder);
  else if (bus === 'spi') spiWaves(module, writes, recorder);
  else i2cWaves(writes, recorder);
  return recorder.toString();
}

function busesOf(module: Module): BusName[] {
  const has: Record<BusName, boolean> = {
    parallel: module.bus.style !== 'serial',
    // A trace of nibbles means nothing on a serial link.
    spi: (speaks(module, 'spi') || speaks(module, 'spi-sync')) && module.settings.busWidth !== 4,
    i2c: speaks(module, 'i2c'),
  };
  return (['parallel', 'spi', 'i2c'] as const).filter((bus) => has[bus]);
}

function* pace({ strobes }: Trace, module: Module): Iterable<PacedWrite> {
  const waitNs = (Number(module.settings.waitUs) || 0) * 1000;
  let lastNs: number | undefined;
  for (const [at, { timeNs, chips, isData, byte }] of strobes.entries()) {
    if (chips >> module.chips !== 0) {
      throw new NematicError(`Write ${at + 1} is for chips ${chips}, which ${module.name} lacks. Check the module.`);
    }
    if (chips === 0) continue;
    const nowNs = timeNs ?? (lastNs === undefined ? module.bus.powerUpUs * 1000 : lastNs + waitNs);
    yield { chips, isData, byte, gapNs: nowNs - (lastNs ?? 0) };
    lastNs = nowNs;
  }
}
