// Makes a fresh clone ready with nothing but Node and npm: installs with pnpm when the lockfile has changed, then builds.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@10.28.0';
const STAMP = 'node_modules/.nematic-lockfile';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const lockfile = readFileSync('pnpm-lock.yaml', 'utf8');
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lockfile) {
  const flags = '--frozen-lockfile --ignore-scripts --prod=false --config.confirm-modules-purge=false';
  // Progress goes to stderr, so that `npm run -s bench -- --json` prints its JSON and nothing else.
  execSync(`npx --yes ${PNPM} install ${flags}`, { stdio: ['ignore', 2, 2] });
  writeFileSync(STAMP, lockfile);
}
await import('./build.mjs');
