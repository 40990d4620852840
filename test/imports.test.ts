import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const BELOW_RUNTIME = ['graphics', 'display', 'drivers', 'emulator', 'renderer', 'widgets', 'hardware'];
const MAY_IMPORT = {
  graphics: [],
  display: ['graphics'],
  drivers: ['display', 'graphics'],
  emulator: ['display', 'graphics'],
  renderer: ['display', 'graphics'],
  widgets: ['renderer', 'graphics'],
  hardware: ['display'],
  runtime: BELOW_RUNTIME,
  studio: [...BELOW_RUNTIME, 'runtime'],
  cli: [...BELOW_RUNTIME, 'runtime', 'studio'],
};
const WITHOUT_NODE = ['graphics', 'display', 'drivers', 'emulator', 'renderer', 'widgets'];

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const declared = (manifest) => ({
  ...manifest.dependencies,
  ...manifest.optionalDependencies,
  ...manifest.peerDependencies,
});
const packageOf = (specifier) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

/** What each source file imports: at run time, as the compiler sees it, and for types alone. */
function importsOf(name) {
  const files = readdirSync(`packages/${name}/src`, { recursive: true })
    .filter((file) => /\.tsx?$/.test(file) && !/\.(test|test-support|d)\./.test(file))
    .map((file) => join(`packages/${name}/src`, file));
  const { metafile } = buildSync({
    entryPoints: files,
    outdir: '.cache',
    write: false,
    metafile: true,
    format: 'esm',
    platform: 'node',
  });
  return Object.values(metafile.outputs).flatMap(({ entryPoint: file, imports }) => {
    const types = [...readFileSync(file, 'utf8').matchAll(/^(?:import|export) type [^;]*? from '([^']+)'/gm)];
    return [...imports.map(({ path }) => path), ...types.map(([, path]) => path)].map((specifier) => ({
      file,
      specifier,
    }));
  });
}

function allowed(name, { file, specifier }) {
  if (specifier.startsWith('.')) return join(dirname(file), specifier).startsWith(join('packages', name, 'src'));
  if (isBuiltin(specifier)) return !WITHOUT_NODE.includes(name);
  const target = packageOf(specifier);
  if (target.startsWith('@nematic/') && !MAY_IMPORT[name].includes(target.slice('@nematic/'.length))) return false;
  return target in declared(readJson(`packages/${name}/package.json`));
}

test.each(readdirSync('packages'))('%s imports only what the design allows and its manifest names', (name) => {
  const imports = importsOf(name);
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter((each) => !allowed(name, each))).toEqual([]);
});

test.each([
  ['emulator', '@nematic/drivers'],
  ['drivers', '../../emulator/src/index.js'],
  ['renderer', 'node:fs'],
  ['display', 'zod'],
])('the rule would refuse %s importing %s', (name, specifier) => {
  expect(allowed(name, { file: `packages/${name}/src/index.ts`, specifier })).toBe(false);
});

test('the root depends on exactly what its packages do, at the same versions', () => {
  const all = readdirSync('packages').flatMap((name) =>
    Object.entries(declared(readJson(`packages/${name}/package.json`))),
  );
  const lines = (entries) => [...new Set(entries.map((entry) => entry.join(' ')))].sort();
  expect(lines(Object.entries(declared(readJson('package.json'))))).toEqual(
    lines(all.filter(([name]) => !name.startsWith('@nematic/'))),
  );
});

test("importing 'nematic' loads no development tool, font parser or native package", () => {
  const { metafile } = buildSync({
    entryPoints: ['dist/lib/index.js'],
    outdir: '.cache',
    bundle: true,
    splitting: true,
    packages: 'external',
    write: false,
    metafile: true,
    format: 'esm',
    platform: 'node',
  });
  const reached = new Set(['dist/lib/index.js']);
  for (const path of reached) {
    for (const each of metafile.inputs[path]?.imports ?? []) if (each.kind !== 'dynamic-import') reached.add(each.path);
  }
  const loaded = [...reached].filter((path) => !(path in metafile.inputs) && !isBuiltin(path)).map(packageOf);
  expect([...new Set(loaded)].sort()).toEqual([
    'fastest-levenshtein',
    'jsonc-parser',
    'linebreak',
    'react',
    'react-reconciler',
    'yoga-layout',
  ]);
});
