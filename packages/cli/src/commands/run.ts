import { render } from '@nematic/runtime';
import { plainScreen } from '@nematic/runtime/host';
import { stop as stopBundler } from 'esbuild';
import { errorLine } from '../error-line.js';
import type { DeviceFlags } from '../flags.js';
import { loadApp } from '../load-app.js';
import { loadModule } from '../load-module.js';
import { explainProductionError } from '../production-error.js';

/** Resolves with true if the app goes on running. With neither a terminal nor a panel it prints one screen instead. */
export async function run(file: string, flags: DeviceFlags): Promise<boolean> {
  const { wiring, rotate } = flags;
  const plugin = await loadModule(flags);
  const element = await loadApp(file);
  await stopBundler();

  const inTerminal = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  const lasting = inTerminal || wiring !== undefined;
  const errors: unknown[] = [];
  async function onError(thrown: unknown): Promise<void> {
    const error = explainProductionError(thrown, file);
    if (lasting) process.stderr.write(await errorLine(error));
    else errors.push(error);
  }
  const heal = flags.heal && wiring !== undefined;
  const app = render(element, { module: plugin, wiring, rotate, heal, terminal: inTerminal, onError });
  await app.ready;
  if (lasting) return true;

  await app.settled();
  process.stdout.write(plainScreen(plugin.module, app.picture(), app.text()));
  await app.unmount();
  if (errors.length > 0) throw errors[0];
  return false;
}
