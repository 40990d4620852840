import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const BIN = resolve('dist/lib/bin.js');

/** A folder outside the checkout that holds `files` and the oven, and runs the built command. */
export function workshop(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'workshop-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries({ 'oven.tsx': readFileSync('examples/oven.tsx'), ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const node = (...words: string[]) => spawnSync(process.execPath, words, { cwd: folder, encoding: 'utf8' });
  return {
    folder,
    node,
    /** `line` is split at spaces. A path that may hold some goes in `words`. */
    nematic: (line: string, ...words: string[]) => node(BIN, ...line.split(' '), ...words),
    read: (name: string) => readFileSync(join(folder, name)),
  };
}
