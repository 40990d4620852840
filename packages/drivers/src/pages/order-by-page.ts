import type { CostModel } from './cost-model.js';
import type { RunList } from './run-list.js';

const NONE = -1;

/**
 * Orders any number of runs: page after page from the counter's, each from left to right. Where it costs nothing,
 * a page begins with the run that starts at the counter, and ends with one that stops where the next page has a start.
 */
export function orderByPage(runs: RunList, costs: CostModel, startPage: number, startColumn: number): void {
  const { count, pages, starts, lengths, order, firstOfPage } = runs;
  let first = firstOfPage[Math.max(0, startPage)] % count;
  let column = startColumn;
  for (let placed = 0; placed < count; ) {
    const end = firstOfPage[pages[first] + 1];
    const size = end - first;
    const entry = cheapestEntry(runs, costs, first, end, column);
    for (let step = 0; step < size; step++) order[placed++] = first + ((entry - first + step) % size);
    // With a dearer column command, taking a run out of turn would lose the short gaps on either side of it.
    if (costs.setColumn === 1 && placed < count) {
      const exit = linkedRun(runs, costs, first, end, entry);
      if (exit !== NONE) {
        const from = order.indexOf(exit, placed - size);
        order.copyWithin(from, from + 1, placed);
        order[placed - 1] = exit;
      }
    }
    const last = order[placed - 1];
    column = costs.after(costs.entry(starts[last], lengths[last], column), lengths[last]);
    first = end % count;
  }
}

/** The run of a page to begin with: cheap to reach, and not one that the run before it leads to cheaply anyway. */
function cheapestEntry(runs: RunList, costs: CostModel, first: number, end: number, column: number): number {
  const { starts, lengths } = runs;
  let entry = first;
  let least = Infinity;
  for (let run = first, before = end - 1; run < end; before = run++) {
    const cost =
      costs.move(column, starts[run]) - costs.move(costs.after(starts[before], lengths[before]), starts[run]);
    if (cost < least) {
      least = cost;
      entry = run;
    }
  }
  return entry;
}

/** A run of this page, other than `entry`, that leaves the counter at the start of a run of the next. */
function linkedRun(runs: RunList, costs: CostModel, first: number, end: number, entry: number): number {
  const { count, pages, starts, lengths, firstOfPage } = runs;
  let next = firstOfPage[pages[end % count] + 1] - 1;
  for (let run = end - 1; run >= first; run--) {
    const column = costs.after(starts[run], lengths[run]);
    while (next > end % count && starts[next] > column) next--;
    if (starts[next] === column && run !== entry) return run;
  }
  return NONE;
}
