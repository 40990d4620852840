import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ModuleGraph } from './module-graph.js';

/** A graph in which every file has been evaluated by build 1. */
function evaluated(imports) {
  const folder = mkdtempSync(join(tmpdir(), 'nematic-graph-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  const graph = new ModuleGraph();
  const build = graph.startBuild();
  for (const [name, others] of Object.entries(imports)) {
    writeFileSync(path(name), '');
    graph.watch(path(name));
    graph.setImports(path(name), others.map(path));
    graph.setExports(path(name), build, {});
  }
  return { graph, path, kept: () => Object.keys(imports).filter((name) => graph.exportsOf(path(name))) };
}

test('a change undoes the file and its importers, through a cycle too, and is told once', () => {
  const { graph, path, kept } = evaluated({ app: ['menu', 'store'], menu: ['row', 'store'], row: ['menu'], store: [] });
  expect(graph.poll()).toBe(false);
  writeFileSync(path('row'), 'changed');
  expect([graph.poll(), graph.poll()]).toEqual([true, false]);
  expect(kept()).toEqual(['store']);
});

test('a build that ends after a newer save does not count for that file', () => {
  const { graph, path, kept } = evaluated({ app: [] });
  rmSync(path('app'));
  graph.poll();
  graph.setExports(path('app'), 1, {});
  expect(kept()).toEqual([]);
  graph.setExports(path('app'), graph.startBuild(), {});
  expect(kept()).toEqual(['app']);
});

test('a file that nothing imports is no longer watched', () => {
  const { graph, path } = evaluated({ app: [], old: [] });
  graph.prune(path('app'));
  writeFileSync(path('old'), 'changed');
  expect(graph.poll()).toBe(false);
});
