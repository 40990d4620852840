import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'esbuild';

const RESOLVING = Symbol('resolving');
/** Nematic's own native packages, which it loads only when a wiring needs them. */
export const NATIVE: Readonly<Record<string, string>> = { koffi: '3.3.4', serialport: '^13.0.0' };

/**
 * Decides what a build holds. Nematic, React and packages built on them go in, from the copies that this command
 * runs. The app's other packages may be native, so they are left to npm on the device, and noted in `needed`.
 */
export function devicePackages(needed: Map<string, string>, isAppFile: (path: string) => boolean): Plugin {
  const here = dirname(fileURLToPath(import.meta.url));
  return {
    name: 'device-packages',
    setup(build) {
      build.onResolve({ filter: /^[@\w]/ }, async ({ path, kind, resolveDir, importer, pluginData }) => {
        if (pluginData === RESOLVING || isBuiltin(path)) return undefined;
        const from = (folder: string, name = path) =>
          build.resolve(name, { kind, resolveDir: folder, pluginData: RESOLVING });
        if (/^(nematic|react)(\/|$)/.test(path)) {
          const own = await from(here);
          return own.errors.length === 0 ? own : from(here, path.replace(/^nematic/, '@nematic/runtime'));
        }
        // Its main file is UMD, which hides its imports from a bundler.
        if (path === 'jsonc-parser') return from(resolveDir, 'jsonc-parser/lib/esm/main.js');
        const name = path.split('/', path.startsWith('@') ? 2 : 1).join('/');
        if (!isAppFile(importer)) return name in NATIVE ? { path, external: true } : undefined;

        const file = (await from(resolveDir)).path;
        const home = join(sep, 'node_modules', name, sep);
        if (!file.includes(home) || !/\.([cm]?js|node)$/.test(file)) return undefined;
        const manifest = JSON.parse(
          readFileSync(join(file.slice(0, file.lastIndexOf(home)), home, 'package.json'), 'utf8'),
        );
        const uses = { ...manifest.dependencies, ...manifest.peerDependencies };
        if (uses.react || uses.nematic) return undefined;
        needed.set(name, manifest.version);
        return { path, external: true };
      });
    },
  };
}
