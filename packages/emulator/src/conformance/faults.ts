import type { Emulator, Module } from '@nematic/display';
import type { Random } from '../random.js';

/** Faults that strike a panel at rest. */
export type PanelFault = 'stray-strobe' | 'power-cycle';
/** Faults that strike a write on its way. */
export type WriteFault = 'lost-write' | 'flipped-bit';

type Sink = Pick<Emulator, 'write'>;

/** RS is counted as the line after DB7. */
const RS_LINE = 8;

/** A stray strobe latches any byte, as an instruction or as data, into any of the chips. */
export function injectFault(
  emulator: Emulator,
  module: Module,
  kind: PanelFault,
  random: Random,
  timeNs?: number,
): void {
  if (kind === 'power-cycle') emulator.powerCycle(timeNs);
  else
    emulator.write(
      1 + random(2 ** module.chips - 1),
      random(2) === 1,
      random(256) & (0xff << lowestLine(module)),
      timeNs,
    );
}

/** Passes writes on to `sink`, but for one of the next `within`, which is lost or has a data line or RS flipped. */
export function withWriteFault(sink: Sink, module: Module, kind: WriteFault, random: Random, within: number): Sink {
  let countdown = random(within);
  return {
    write(chips, isData, byte, timeNs) {
      if (countdown-- !== 0) {
        sink.write(chips, isData, byte, timeNs);
      } else if (kind === 'flipped-bit') {
        const line = lowestLine(module) + random(RS_LINE + 1 - lowestLine(module));
        sink.write(chips, isData !== (line === RS_LINE), (byte ^ (1 << line)) & 0xff, timeNs);
      }
    },
  };
}

/** On a 4-bit bus only DB7 to DB4 are wired. */
function lowestLine(module: Module): number {
  return Number(module.settings.busWidth) === 4 ? 4 : 0;
}
