import { cpus } from 'node:os';
import { measureExamples } from './examples.js';
import { measureHinting } from './hinting.js';
import { compileProbe, probe, runNode } from './probe.js';
import { measureWrites } from './writes.js';

type Race = Record<'nematic' | 'ink' | 'floor', number>;
type Speed = Record<'pg12864wrm' | 'pg320240', Race> & { list: Record<'rows100' | 'rows100000', number> };
type Memory = Record<'heapMiB' | 'externalMiB' | 'performanceEntries', number>;
type Growth = { updates: number; afterATenth: Memory; atTheEnd: Memory };
type Resident = Record<'firstFrameMs' | 'residentMiB', number>;

const STARTS = 5;

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

function resident(name: string): Resident {
  const file = compileProbe(name);
  const runs = Array.from({ length: STARTS }, (): Resident => JSON.parse(runNode([file])));
  return {
    firstFrameMs: median(runs.map((run) => run.firstFrameMs)),
    residentMiB: median(runs.map((run) => run.residentMiB)),
  };
}

function commandMs(): number {
  const start = performance.now();
  runNode(['dist/lib/bin.js', 'run', 'examples/oven.tsx', '--module', 'pg12864wrm']);
  return performance.now() - start;
}

export async function measure(progress: (stage: string) => void) {
  progress('keys');
  const speed = probe<Speed>('speed');
  const ratio = (over: keyof Race, under: keyof Race) => ({
    pg12864wrm: speed.pg12864wrm[over] / speed.pg12864wrm[under],
    pg320240: speed.pg320240[over] / speed.pg320240[under],
  });
  progress('start-up and resident memory');
  const [menu, floor] = ['resident-menu', 'resident-floor'].map(resident);
  const runCommandMs = median(Array.from({ length: STARTS }, commandMs));
  progress('writes and fonts');
  const [writes, examples, hinting] = [measureWrites(), await measureExamples(), await measureHinting()];
  progress('a million updates');
  return {
    machine: `${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}`,
    timesFasterThanInk: ratio('ink', 'nematic'),
    timesSlowerThanFloor: ratio('nematic', 'floor'),
    microsecondsPerKey: speed,
    longListOverShort: speed.list.rows100000 / speed.list.rows100,
    resident: { menu, floor, timesFloor: menu.residentMiB / floor.residentMiB },
    runCommandMs,
    growth: {
      production: probe<Growth>('growth', ['1000000']),
      development: probe<Growth>('growth', ['100000'], 'development'),
    },
    writes,
    examples,
    hinting,
  };
}

export type Figures = Awaited<ReturnType<typeof measure>>;
