import type { CostModel } from './cost-model.js';
import type { RunList } from './run-list.js';

/** The search takes a few microseconds up to here, and grows with the factorial. */
export const MOST_RUNS_TO_SEARCH = 5;

/**
 * Finds the cheapest order of a few runs, from a counter at `page` and `column`. Order matters because setting the
 * page keeps the column: a run that starts where another ends, on any page, needs no column command.
 */
export function orderBySearch(runs: RunList, costs: CostModel, page: number, column: number): void {
  const { count, pages, lengths, order } = runs;
  const path: number[] = [];
  let least = Infinity;

  function extend(depth: number, taken: number, atPage: number, atColumn: number, cost: number): void {
    // Only the first run can need no move at all.
    if (cost + count - Math.max(1, depth) >= least) return;
    if (depth === count) {
      least = cost;
      for (let at = 0; at < count; at++) order[at] = path[at];
      return;
    }
    for (let run = 0; run < count; run++) {
      if (taken & (1 << run)) continue;
      const start = costs.entry(runs.starts[run], lengths[run], atColumn);
      const move = (pages[run] === atPage ? 0 : 1) + costs.move(atColumn, start);
      path[depth] = run;
      extend(depth + 1, taken | (1 << run), pages[run], costs.after(start, lengths[run]), cost + move);
    }
  }
  extend(0, 0, page, column, 0);
}
