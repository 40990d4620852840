import { execFileSync } from 'node:child_process';

/** Saves a picture with the built command, just as a user would. */
export function shoot(app: string, module: string, keys: readonly string[], out: string): void {
  const flags = ['--module', module, '--keys', keys.join(','), '--out', out];
  execFileSync(process.execPath, ['dist/lib/bin.js', 'shot', app, ...flags], { stdio: 'inherit' });
}
