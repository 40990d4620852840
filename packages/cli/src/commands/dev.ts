import { NematicError } from '@nematic/graphics';
import { startStudio } from '@nematic/studio/server';
import type { AppFlags } from '../flags.js';
import { lookForAssetsBeside } from '../load-app.js';
import { loadModule } from '../load-module.js';

export async function dev(
  app: string,
  flags: AppFlags & { port?: number; host?: string; wiring?: string },
): Promise<void> {
  const { module, set, port, host, wiring, rotate } = flags;
  if (module === undefined && (set || wiring))
    throw new NematicError('--set and --wiring belong to a module. Name it with --module.');
  lookForAssetsBeside(app);
  const plugin = module === undefined ? undefined : await loadModule(flags);
  const { url } = await startStudio({ app, plugin, port, host, wiring, rotate });
  console.log(`The emulator is at ${url}\nCtrl-C stops it.`);
  if (host !== undefined) console.log('There is no password: whoever can reach that address can work the app.');
}
