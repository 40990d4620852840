import { readdir, readFile, rm } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { NematicError } from '@nematic/graphics';
import { render } from '@nematic/runtime';
import { connectWiring } from '@nematic/runtime/host';
import { checkSourceFile } from '@nematic/studio';
import { bundleForDevice } from '../build/bundle-for-device.js';
import { NATIVE } from '../build/device-packages.js';
import { mainSource } from '../build/main-source.js';
import { readInput, writeOutput } from '../files.js';
import type { DeviceFlags } from '../flags.js';
import { loadModule } from '../load-module.js';

const WIRING = 'wiring.jsonc';

export async function build(app: string, flags: DeviceFlags & { out: string }): Promise<void> {
  const { wiring, out } = flags;
  await checkSourceFile(app);
  if (flags.module !== undefined) {
    // Mistakes in the flags or the wiring are better found here than on the device. Nothing is opened.
    const plugin = await loadModule(flags);
    await render(null, { module: plugin, rotate: flags.rotate, terminal: false }).unmount();
    if (wiring !== undefined) await connectWiring(plugin.module, wiring);
  }
  const previous = await previousBuild(out);
  const { files, packages } = await bundleForDevice(app, mainSource(app, flags, wiring && WIRING));
  if (wiring !== undefined) files.set(WIRING, await readInput(wiring));
  const manifest = {
    private: true,
    type: 'module',
    scripts: { start: 'node main.js' },
    dependencies: Object.fromEntries(packages),
    optionalDependencies: NATIVE,
    nematicBuild: { version: 1, files: [...files.keys()] },
  };
  files.set('package.json', `${JSON.stringify(manifest, null, 2)}\n`);

  for (const name of previous) await rm(join(out, name), { force: true });
  for (const [name, content] of files) await writeOutput(join(out, name), content);
  const flagsLeft = `${flags.module === undefined ? ' --module NAME' : ''}${wiring === undefined ? ' --wiring FILE' : ''}`;
  console.log(`Built ${out}. Copy it to the device, and there run:\n\n  npm install\n  node main.js${flagsLeft}`);
}

/** The files that an earlier build put in the folder. They alone are replaced: settings and packages there stay. */
async function previousBuild(out: string): Promise<string[]> {
  const entries = await readdir(out).catch(() => []);
  const manifest = await readFile(join(out, 'package.json'), 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
  const files: unknown = manifest?.nematicBuild?.files;
  if (Array.isArray(files))
    return files.map(String).filter((name) => !relative(out, resolve(out, name)).startsWith('..'));
  if (entries.length === 0) return [];
  throw new NematicError(
    `${out} holds files that "nematic build" did not write. Empty it, or name another folder with --out.`,
  );
}
