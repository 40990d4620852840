import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const path = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** Compiles a probe. It imports the built `nematic` package, as an app does. */
export function compileProbe(name: string): string {
  const outfile = path(`../../.cache/bench/${name}.js`);
  const entryPoints = [path(`probes/${name}.tsx`)];
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    jsx: 'automatic',
    tsconfigRaw: {},
  });
  return outfile;
}

/** Runs Node in a process of its own, by default with React's production build, and gives what it prints. */
export function runNode(words: readonly string[], mode = 'production'): string {
  // Ink draws nothing until it exits if it believes that it is in CI.
  const env = { ...process.env, NODE_ENV: mode, CI: 'false', CONTINUOUS_INTEGRATION: 'false', FORCE_COLOR: '1' };
  return execFileSync(process.execPath, ['--expose-gc', ...words], { env, encoding: 'utf8', cwd: path('../..') });
}

export function probe<Result>(name: string, words: readonly string[] = [], mode?: string): Result {
  return JSON.parse(runNode([compileProbe(name), ...words], mode));
}
