import { BusClock, type Module, type Writes } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { createEmulator, diffPictures } from '@nematic/emulator';
import type { Bitmap } from '@nematic/graphics';

/** An HD44780's Clear and Home each take the time of 41 other writes. */
const SLOW_INSTRUCTION = 41;
const LAST_SLOW_INSTRUCTION = 0x03;

/** What a list costs on an 8-bit bus, as budgets.tsv counts it. */
function countWrites(module: Module, writes: Writes): number {
  let count = 0;
  for (let at = 0; at < writes.length; at++) {
    const isSlow = module.controller === 'hd44780' && !writes.isData(at) && writes.byte(at) <= LAST_SLOW_INSTRUCTION;
    count += isSlow ? SLOW_INSTRUCTION : 1;
  }
  return count;
}

/** Sends pictures one at a time, with no hints, and returns each one's cost. Throws at a wrong dot or a violation. */
export function play(module: Module, pictures: readonly Bitmap[]): { writes: number[]; busNs: number[] } {
  const driver = createDriver(module);
  const emulator = createEmulator(module, {
    onViolation({ kind, message }) {
      throw new Error(`${module.name} reports "${kind}": ${message}`);
    },
  });
  const clock = new BusClock(module);
  const costs = { writes: [] as number[], busNs: [] as number[] };
  for (const [index, picture] of pictures.entries()) {
    const writes = driver.update({ picture });
    const startNs = clock.idleNs;
    clock.play(writes, emulator);
    const difference = diffPictures(picture, emulator.picture());
    if (difference) throw new Error(`Picture ${index} is wrong on ${module.name}. ${difference}`);
    costs.writes.push(countWrites(module, writes));
    costs.busNs.push(clock.idleNs - startNs);
    clock.restUntil(clock.idleNs);
  }
  return costs;
}
