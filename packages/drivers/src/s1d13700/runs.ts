/** Bytes that one MWRITE stores, across or down from `start`. */
export interface Run {
  readonly start: number;
  count: number;
  readonly down: boolean;
}

/** CSRW with both bytes of the address, then MWRITE. */
export const BURST_COST = 4;
/** Rewriting this many unchanged bytes is never dearer than a new burst, which may omit the high byte. */
const LONGEST_BRIDGE = BURST_COST - 1;
const UNKNOWN = -1;

/** The memory pointer, followed from run to run. It starts unknown, so that an earlier fault cannot mislead it. */
export class Pointer {
  address = UNKNOWN;
  down: boolean;
  readonly stride: number;

  constructor(stride: number, down: boolean) {
    this.stride = stride;
    this.down = down;
  }

  /** Whether the high byte is already right, and would still be had a stray strobe added a step to the last burst. */
  isNear(target: number): boolean {
    const page = target >> 8;
    return this.address >> 8 === page && (this.address + (this.down ? this.stride : 1)) >> 8 === page;
  }

  /** Moves to the end of a run, and returns the writes that the run takes. */
  pass(run: Run): number {
    const cost = BURST_COST - (this.isNear(run.start) ? 1 : 0) + (run.down === this.down ? 0 : 1) + run.count;
    this.down = run.down;
    this.address = run.start + run.count * (run.down ? this.stride : 1);
    return cost;
  }
}

/** The cheapest of three ways to cover ascending addresses: all across, all down, or each byte by its better run. */
export function planRuns(dirty: readonly number[], pointer: Pointer): Run[] {
  const { stride } = pointer;
  const across = join(dirty, stride, false);
  if (across.runs.length <= 1 && !pointer.down) return across.runs;
  const down = join(dirty, stride, true);
  const choices = [across.runs, chain(down.runs, stride)];
  const acrossShares = shares(across);
  const downShares = shares(down);
  const wide = dirty.filter((_, at) => acrossShares[across.runOf[at]] <= downShares[down.runOf[at]]);
  if (wide.length > 0 && wide.length < dirty.length) {
    const rows = join(wide, stride, false).runs;
    const columns = chain(join(outside(dirty, rows), stride, true).runs, stride);
    choices.push(pointer.down ? columns.concat(rows) : rows.concat(columns));
  }
  const costs = choices.map((runs) => costOf(runs, pointer));
  return choices[costs.indexOf(Math.min(...costs))];
}

export function costOf(runs: readonly Run[], from: Pointer): number {
  const pointer = new Pointer(from.stride, from.down);
  pointer.address = from.address;
  let cost = 0;
  for (const run of runs) cost += pointer.pass(run);
  return cost;
}

interface Joined {
  /** In the order of their starts. */
  readonly runs: Run[];
  /** For each address, the index of its run. */
  readonly runOf: number[];
}

function join(dirty: readonly number[], stride: number, down: boolean): Joined {
  const step = down ? stride : 1;
  const runs: Run[] = [];
  const runOf = new Array<number>(dirty.length);
  const lastRun = new Array<number>(step).fill(0);
  const lastAddress = new Array<number>(step).fill(-step * (LONGEST_BRIDGE + 2));
  for (let at = 0; at < dirty.length; at++) {
    const address = dirty[at];
    const column = down ? address % stride : 0;
    const distance = address - lastAddress[column];
    if (distance <= (LONGEST_BRIDGE + 1) * step) runs[lastRun[column]].count += (distance / step) | 0;
    else lastRun[column] = runs.push({ start: address, count: 1, down }) - 1;
    lastAddress[column] = address;
    runOf[at] = lastRun[column];
  }
  return { runs, runOf };
}

/** What each run costs for every changed byte in it. */
function shares({ runs, runOf }: Joined): number[] {
  const members = new Array<number>(runs.length).fill(0);
  for (const index of runOf) members[index]++;
  return runs.map((run, index) => (run.count + BURST_COST) / members[index]);
}

/** The addresses that no run across covers. */
function outside(dirty: readonly number[], rows: readonly Run[]): number[] {
  let next = 0;
  return dirty.filter((address) => {
    while (next < rows.length && rows[next].start + rows[next].count <= address) next++;
    return next === rows.length || address < rows[next].start;
  });
}

/** Orders runs down so that, where possible, each starts in the 256 bytes where the one before it ended. */
function chain(runs: Run[], stride: number): Run[] {
  if (runs.length <= 2) return runs;
  const waiting = new Map<number, Run[]>();
  for (const run of runs) {
    const page = waiting.get(run.start >> 8) ?? [];
    if (page.length === 0) waiting.set(run.start >> 8, page);
    // Runs that stay in their page are taken first.
    if ((run.start + (run.count + 1) * stride) >> 8 === run.start >> 8) page.push(run);
    else page.unshift(run);
  }
  const ordered: Run[] = [];
  for (const page of waiting.values()) {
    while (page.length > 0) {
      for (let run = page.pop(); run; run = waiting.get((run.start + run.count * stride) >> 8)?.pop())
        ordered.push(run);
    }
  }
  return ordered;
}
