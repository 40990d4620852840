import { mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { NematicError } from '@nematic/graphics';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import type { ComponentType } from 'react';
import { codePageCheck } from './code-page-check.js';
import { installedPackages } from './installed-packages.js';
import { readAppSource, SOURCE_FILES } from './read-app-source.js';
import { sharedModules } from './shared-modules.js';

const appSources: Plugin = {
  name: 'app-sources',
  setup: ({ onLoad }) => onLoad({ filter: SOURCE_FILES, namespace: 'file' }, ({ path }) => readAppSource(path)),
};

/** How to bundle an app for this process. Plugins put ahead of these may transform what `readAppSource` gives. */
export function appBuildOptions(file: string): BuildOptions & { write: false; plugins: Plugin[] } {
  const entry = resolve(file);
  return {
    entryPoints: [entry],
    // Nothing is written. The name only anchors the paths in the source map.
    outfile: join(dirname(entry), 'bundle.mjs'),
    write: false,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    conditions: [],
    jsx: 'automatic',
    sourcemap: 'inline',
    sourcesContent: false,
    sourceRoot: pathToFileURL(dirname(entry) + sep).href,
    banner: { js: `const require = (await import('node:module')).createRequire(${JSON.stringify(entry)});` },
    logLevel: 'silent',
    plugins: [sharedModules, installedPackages, codePageCheck, appSources],
  };
}

/** Evaluates a bundle, and gives its exports. */
export async function importBundle(code: string): Promise<Record<string, unknown>> {
  process.setSourceMapsEnabled(true);
  const folder = await mkdtemp(join(tmpdir(), 'nematic-app-'));
  try {
    await writeFile(join(folder, 'app.mjs'), code);
    return await import(pathToFileURL(join(folder, 'app.mjs')).href);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function checkSourceFile(file: string): Promise<void> {
  const found = await stat(file).catch(() => undefined);
  if (!found) throw new NematicError(`${file}: no such file. Check the path.`);
  if (!found.isFile() || !SOURCE_FILES.test(file)) {
    throw new NematicError(`${file} is not a source file. Name a .tsx, .ts, .jsx or .js file.`);
  }
}

/** The exports of a user's source file. */
export async function importSource(file: string): Promise<Record<string, unknown>> {
  await checkSourceFile(file);
  const { outputFiles } = await build(appBuildOptions(file));
  return importBundle(outputFiles[0].text);
}

/** The component among an app's exports. */
export function appComponent(exports: Record<string, unknown>, file: string): ComponentType {
  // A CommonJS file's exports arrive as the default, and may hold a default of their own.
  const app = (exports.default as { default?: unknown } | null | undefined)?.default ?? exports.default;
  const wrapped = typeof app === 'object' && app !== null && '$$typeof' in app && !('props' in app);
  if (typeof app === 'function' || wrapped) return app as ComponentType;
  throw new NematicError(`${file} has no component as its default export. Add "export default function App() {...}".`);
}
