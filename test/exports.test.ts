import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';

// A name in exports.json is a promise: add to the lists, and never take from them.
const promised = JSON.parse(readFileSync('test/exports.json', 'utf8'));
const { paths } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8')).compilerOptions;

/** The names in an entry point's export lists, with `type` before those that are only types. */
function listedIn(source) {
  return [...source.matchAll(/^export (type )?\{([^}]*)\}/gm)].flatMap(([, type = '', list]) =>
    list
      .split(',')
      .filter((name) => name.trim())
      .map((name) => type + name.trim().replace(/\w+ as /, '')),
  );
}

test.each(Object.keys(promised))('%s exports what it promised, by hand, and nothing else', async (entry) => {
  const [file] = paths[entry];
  const source = readFileSync(file, 'utf8');
  const { values, types } = promised[entry];
  expect(source).not.toMatch(/^export (?!(type )?\{)/m);
  expect(listedIn(source).sort()).toEqual([...values, ...types.map((name) => `type ${name}`)].sort());
  expect(Object.keys(await import(resolve(file))).sort()).toEqual(values);
});

test('the package offers the entry points that are pinned, and no others', () => {
  const offered = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports);
  const pinned = Object.keys(promised).filter((entry) => entry.startsWith('nematic'));
  expect(offered).toEqual([...pinned.map((entry) => entry.replace('nematic', '.')), './package.json']);
});
