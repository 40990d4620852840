import { type ChipCopy, UNKNOWN } from './chip-copy.js';
import type { CostModel } from './cost-model.js';
import type { PageController } from './page-controller.js';
import type { RunList } from './run-list.js';
import type { WriteQueue } from './write-queue.js';

/** Turns ordered runs into commands and data, and moves the copy's address counter as the chip's will move. */
export function queueRuns(
  runs: RunList,
  chip: ChipCopy,
  costs: CostModel,
  controller: PageController,
  queue: WriteQueue,
): void {
  for (let at = 0; at < runs.count; at++) {
    const run = runs.order[at];
    const page = runs.pages[run];
    let length = runs.lengths[run];
    let column = costs.entry(runs.starts[run], length, chip.column);
    if (page !== chip.page) queue.command(controller.setPage(page));
    const gap = costs.gap(chip.column, column);
    // A tie goes to data: it is likelier to be shared with another chip, and on I2C it saves a new message.
    if (gap <= costs.setColumn) {
      column = chip.column;
      length += gap;
    } else queue.commands(controller.setColumn(column));
    for (let written = 0, bytes = 0; written < length; written++) {
      if (written === 0 || (column & 3) === 0) bytes = chip.fourBytes(page, column & ~3);
      queue.data((bytes >>> (24 - 8 * (column & 3))) & 0xff);
      column = costs.after(column, 1);
    }
    chip.page = column === UNKNOWN && controller.wrap === 'next-page' ? UNKNOWN : page;
    chip.column = column;
  }
}
