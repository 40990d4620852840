import { choiceSetting, type Module, numberSetting, type Writes } from '@nematic/display';
import { DATA, isSlow, type Step } from './chip-copy.js';

/** Clear and Home take the chip as long as this many other instructions: 1.52 ms against 37 us. */
const SLOW_RATIO = 41;

/** How steps cross the bus, and the one cost model: what they take, counted in ordinary instructions. */
export class Bus {
  readonly width: 4 | 8;
  readonly waitUs: number;
  readonly clearUs: number;
  /** The cost of Clear or Home: never below the chip's own ratio, which holds when the busy flag is polled. */
  readonly slowCost: number;

  constructor(module: Module) {
    this.width = choiceSetting(module, 'busWidth', [4, 8]);
    this.waitUs = numberSetting(module, 'waitUs', 1, 10_000);
    this.clearUs = numberSetting(module, 'clearUs', 1, 500_000);
    this.slowCost = Math.max(SLOW_RATIO, Math.ceil(this.clearUs / this.waitUs));
  }

  cost(steps: readonly Step[]): number {
    let cost = 0;
    for (const step of steps) cost += isSlow(step) ? this.slowCost : 1;
    return cost;
  }

  send(writes: Writes, chips: number, step: Step): void {
    const isData = step >= DATA;
    const busyUs = isSlow(step) ? this.clearUs : this.waitUs;
    if (this.width === 8) {
      writes.push(chips, isData, step, busyUs);
    } else {
      writes.push(chips, isData, step & 0xf0, 0);
      writes.push(chips, isData, step << 4, busyUs);
    }
  }
}
