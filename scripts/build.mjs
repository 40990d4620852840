// Builds dist/, which is the `nematic` package, and packages/*/dist, which are the `@nematic/*` ones.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const COMPILED = '.cache/compiled';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const node = (...words) => execFileSync(process.execPath, words, { stdio: ['ignore', 2, 2] });
const packages = readdirSync('packages').filter((name) => existsSync(`packages/${name}/package.json`));

/** One bundle for all entry points, so that they share one copy of the code. It is flat, for the sake of ../assets. */
async function bundle() {
  const { dependencies, optionalDependencies, peerDependencies } = readJson('package.json');
  await build({
    entryPoints: {
      index: 'packages/runtime/src/index.ts',
      testing: 'packages/runtime/src/testing.ts',
      driver: 'packages/runtime/src/driver.ts',
      bin: 'packages/cli/src/bin.ts',
      'device.worker': 'packages/hardware/src/device.worker.ts',
    },
    outdir: 'dist/lib',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    tsconfig: 'tsconfig.json',
    external: Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }),
    logLevel: 'error',
  });
  chmodSync('dist/lib/bin.js', 0o755);
  for (const name of packages) {
    if (existsSync(`packages/${name}/assets`)) cpSync(`packages/${name}/assets`, 'dist/assets', { recursive: true });
  }
}

/** Types are checked by `npm run typecheck`. This only emits, file for file. */
function compile() {
  const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
  node(join(typescript, 'bin/tsc'), '-p', 'tsconfig.build.json', '--outDir', COMPILED);
  for (const name of packages) {
    cpSync(`${COMPILED}/${name}/src`, `packages/${name}/dist`, { recursive: true });
    cpSync('LICENSE', `packages/${name}/dist/LICENSE`);
  }
}

/** In `nematic` the workspace packages are folders, so their names become relative paths. */
function gatherTypes() {
  const { paths } = readJson('tsconfig.base.json').compilerOptions;
  for (const file of readdirSync(COMPILED, { recursive: true })) {
    if (!file.endsWith('.d.ts') || /^(cli|studio)\b/.test(file)) continue;
    const pathTo = (name) => {
      const target = relative('packages', paths[name][0]).replace(/\.ts$/, '.js');
      return `./${relative(dirname(file), target).replaceAll('\\', '/')}`;
    };
    const types = readFileSync(join(COMPILED, file), 'utf8');
    mkdirSync(dirname(join('dist/types', file)), { recursive: true });
    writeFileSync(join('dist/types', file), types.replace(/(?<=(?:from |import\()['"])@nematic\/[\w/]+/g, pathTo));
  }
}

for (const folder of ['dist', COMPILED, ...packages.map((name) => `packages/${name}/dist`)]) {
  rmSync(folder, { recursive: true, force: true });
}
node('scripts/compile-fonts.mjs');
await bundle();
compile();
gatherTypes();
