import { HINTING_METHOD } from './hinting.js';
import type { Figures } from './measure.js';

type Cell = string | number | undefined;

function table(title: string, head: string[], rows: Cell[][]): string {
  const show = (cell: Cell): string =>
    typeof cell === 'number'
      ? cell.toLocaleString('en', { maximumFractionDigits: cell < 1 ? 3 : cell < 10 ? 2 : cell < 100 ? 1 : 0 })
      : (cell ?? '-');
  const lines = [head, head.map(() => '---'), ...rows.map((row) => row.map(show))];
  const widths = head.map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  return [
    `## ${title}`,
    '',
    ...lines.map((line) => `| ${line.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`),
  ].join('\n');
}

/** The figures as Markdown tables. */
export function print(figures: Figures): string {
  const { writes, microsecondsPerKey: speed, resident, growth, hinting } = figures;
  const modules = ['pg12864wrm', 'pg320240'] as const;
  return [
    figures.machine,
    table(
      'From a key to its writes',
      ['Module', 'Nematic, us', 'Ink, us', 'Floor, us', 'Times faster than Ink', 'Times the floor'],
      modules.map((name) => [
        name,
        speed[name].nematic,
        speed[name].ink,
        speed[name].floor,
        figures.timesFasterThanInk[name],
        figures.timesSlowerThanFloor[name],
      ]),
    ),
    table(
      'A key in a List',
      ['100 rows, us', '100,000 rows, us', 'Ratio'],
      [[speed.list.rows100, speed.list.rows100000, figures.longListOverShort]],
    ),
    table(
      'Start-up and resident memory',
      ['Process', 'To the first frame, ms', 'Resident, MiB', 'Times the floor'],
      [
        ['A menu', resident.menu.firstFrameMs, resident.menu.residentMiB, resident.timesFloor],
        ['The floor', resident.floor.firstFrameMs, resident.floor.residentMiB, 1],
        ['`nematic run`, compiling included', figures.runCommandMs, undefined, undefined],
      ],
    ),
    table(
      'Memory after a tenth of the updates, and after all',
      ["React's build", 'Updates', 'Heap, MiB', 'then', 'Yoga and buffers, MiB', 'then', 'Performance entries', 'then'],
      Object.entries(growth).map(([build, { updates, afterATenth: a, atTheEnd: b }]) => [
        build,
        updates,
        a.heapMiB,
        b.heapMiB,
        a.externalMiB,
        b.externalMiB,
        a.performanceEntries,
        b.performanceEntries,
      ]),
    ),
    table(
      'Times fewer writes than the peer',
      ['Controller', 'Peer', 'Geometric mean'],
      Object.entries(writes.timesFewerThanPeer).map(([name, { peer, times }]) => [name, peer, times]),
    ),
    table(
      'Scenes',
      [
        'Module',
        'Scene',
        'Writes',
        'Budget',
        'Plain delta',
        'Peer',
        'Full refresh',
        'Planning, ms',
        'Bus time saved, ms',
      ],
      writes.scenes.map((each) => [
        each.module,
        each.scene,
        each.writes,
        each.budget,
        each.plainDelta,
        each.peer?.writes,
        each.fullRefresh,
        each.planningMs,
        each.busSavedMs,
      ]),
    ),
    table(
      'The 128x64 scenes on other controllers',
      ['Module', 'Scene', 'Writes', 'Full refresh', 'Planning, ms', 'Bus time saved, ms'],
      writes.otherControllers.map((each) => [
        each.module,
        each.scene,
        each.writes,
        each.fullRefresh,
        each.planningMs,
        each.busSavedMs,
      ]),
    ),
    table(
      'A full repaint, as a share of the time with one chip at a time',
      ['Module', 'Share'],
      Object.entries(writes.overlap),
    ),
    table(
      "The examples' menus",
      ['Example', 'Module', 'Keys', 'Writes', 'Plain delta', 'Full refresh'],
      figures.examples.map((each) => [
        each.example,
        each.module,
        each.keys,
        each.writes,
        each.plainDelta,
        each.fullRefresh,
      ]),
    ),
    table('Outline fonts against FreeType', ['Font', 'Overlap'], Object.entries(hinting)),
    HINTING_METHOD,
  ].join('\n\n');
}
