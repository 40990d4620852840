import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** The command as it is built, or that of an installed package. */
const BIN = process.env.NEMATIC_BIN ?? join(ROOT, 'dist/lib/bin.js');

export interface DevServer {
  readonly url: string;
  readonly folder: string;
  /** Writes one of the app's files. */
  save(name: string, text: string | Uint8Array): void;
  /** All that the command has printed. */
  output(): string;
  /** Resolves with the signal that ended it. */
  stop(signal?: NodeJS.Signals): Promise<string | null>;
}

/** Runs `nematic dev` on app.tsx among `files` until the test ends. Rejects with its output if it exits at once. */
export async function devServer(files: Record<string, string>, ...flags: string[]): Promise<DevServer> {
  const folder = mkdtempSync(join(tmpdir(), 'nematic dév '));
  function save(name: string, text: string | Uint8Array): void {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  for (const [name, text] of Object.entries(files)) save(name, text);

  const words = [BIN, 'dev', join(folder, 'app.tsx'), '--port', '0', ...flags];
  const env = { ...process.env, NEMATIC_SETTINGS: join(folder, 'settings.json') };
  const child = spawn(process.execPath, words, { cwd: ROOT, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const closed = once(child, 'close');
  async function stop(signal?: NodeJS.Signals): Promise<string | null> {
    child.kill(signal);
    return (await closed)[1];
  }
  onTestFinished(async () => {
    await stop();
    rmSync(folder, { recursive: true, force: true });
  });

  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output += text;
        const [found] = /http:\/\/\S+\/(?=\n)/.exec(output) ?? [];
        if (found) resolve(found);
      });
    }
    closed.then(() => reject(new Error(output)));
  });
  return { url, folder, save, output: () => output, stop };
}
