import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';

const RESOLVING = Symbol('resolving');

/** Leaves the app's packages where they are installed: they may be native, or read files beside themselves. */
export const installedPackages: Plugin = {
  name: 'installed-packages',
  setup(build) {
    build.onResolve({ filter: /^[@\w]/ }, async ({ path, kind, resolveDir, importer, pluginData }) => {
      if (pluginData === RESOLVING || kind === 'entry-point' || isBuiltin(path)) return undefined;
      const found = await build.resolve(path, { kind, resolveDir, importer, pluginData: RESOLVING });
      // What Node cannot import by itself, such as TypeScript or JSON, is bundled like the app's own files.
      if (!/[\\/]node_modules[\\/].*\.([cm]?js|node)$/.test(found.path)) return undefined;
      if (needsOurCopies(found.path)) return undefined;
      return { path: kind === 'require-call' ? found.path : pathToFileURL(found.path).href, external: true };
    });
  },
};

/** Whether a package uses React, and Node would give it another copy than the one that renders. */
function needsOurCopies(file: string): boolean {
  const home = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
  try {
    if (createRequire(file).resolve('react') === createRequire(import.meta.url).resolve('react')) return false;
    const { dependencies, peerDependencies } = JSON.parse(readFileSync(`${home}/package.json`, 'utf8'));
    return ['react', 'nematic'].some((name) => dependencies?.[name] ?? peerDependencies?.[name]);
  } catch {
    // It has no React within reach, or no manifest.
    return false;
  }
}
