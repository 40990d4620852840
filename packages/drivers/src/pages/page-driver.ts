import { type Driver, HEAL_STEPS, type Module, Writes } from '@nematic/display';
import { ChipCopy } from './chip-copy.js';
import type { PageController } from './page-controller.js';
import { DATA, WriteQueue } from './write-queue.js';

export type { PageController } from './page-controller.js';

/** A driver for a page-and-column controller, from a description of its commands. */
export function createPageDriver(module: Module, controller: PageController): Driver {
  const columns = module.width / module.chips;
  const chips = Array.from({ length: module.chips }, (_, at) => new ChipCopy(at * columns, columns, module.height, 8));
  const queue = new WriteQueue(4096);
  let on: boolean | undefined;
  let step = 0;
  function send(writes: Writes, index: number, all: boolean, power: boolean): void {
    const chip = chips[index];
    queue.clear();
    if (all) queue.commands([...(controller.setUp ?? []), controller.setStartLine?.(0) ?? 0]);
    for (let page = 0; page < 8; page++) {
      for (let column = 0; column < columns; column++) {
        if (!(chip.stale[page * chip.words + (column >> 5)] & (1 << (31 - (column & 31))))) continue;
        if (chip.page !== page) queue.command(controller.setPage(page));
        if (chip.column !== column) queue.commands(controller.setColumn(column));
        queue.data(chip.byte(page, column));
        chip.page = page;
        chip.column = column + 1;
      }
    }
    if (all || power !== on) queue.commands(controller.setPower(power));
    for (const entry of queue.entries.subarray(0, queue.length)) {
      writes.push(1 << index, entry >= DATA, entry, controller.waitUs ?? 0);
    }
  }
  return {
    update(frame) {
      const writes = new Writes();
      for (const [index, chip] of chips.entries()) {
        chip.want(frame.picture, 0, module.height);
        chip.store(0);
        if (on === undefined) chip.distrust(0, 8 * columns);
        send(writes, index, on === undefined, !frame.sleep);
      }
      on = !frame.sleep;
      return writes;
    },
    reset() {
      on = undefined;
    },
    heal() {
      const writes = new Writes();
      if (on === undefined) return writes;
      for (const [index, chip] of chips.entries()) {
        chip.distrust((step * columns) / 2, ((step + 1) * columns) / 2);
        send(writes, index, true, on);
      }
      step = (step + 1) % HEAL_STEPS;
      return writes;
    },
  };
}
