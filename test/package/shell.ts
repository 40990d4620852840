import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const PNPM = 'npx --yes pnpm@10.28.0';

/** Runs a command as a user would: with none of the variables that npm sets for this repository's scripts. */
export function sh(command: string, cwd = '.'): string {
  const inherited = /^(npm_(package|lifecycle|command|execpath|config_local_prefix)|NODE_(ENV|PATH)|INIT_CWD)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
  if (status !== 0) throw new Error(`"${command}" failed in ${cwd}:\n${stdout}\n${stderr}`);
  return stdout;
}

/** A folder outside the checkout, which goes when the file's tests end. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'packages-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
