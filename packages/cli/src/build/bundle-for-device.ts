import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { decodeText } from '@nematic/graphics';
import { appBuildOptions, appComponent, readAppSource, SOURCE_FILES } from '@nematic/studio';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { devicePackages } from './device-packages.js';
import { findAssets } from './find-assets.js';
import { replacedFiles } from './replaced-files.js';

export interface DeviceBundle {
  /** By their paths in the output folder. */
  readonly files: Map<string, string | Uint8Array>;
  /** The packages that npm must install on the device, with their versions. */
  readonly packages: Map<string, string>;
}

const COMMON = {
  write: false,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  conditions: [],
  jsx: 'automatic',
  logLevel: 'silent',
  metafile: true,
  define: { 'process.env.NODE_ENV': '"production"' },
  banner: {
    // The last three tell an app's file where it is. It cannot import them, since it may be CommonJS.
    js: `import { createRequire as requireFor } from 'node:module';
import { fileURLToPath as $nematicPath } from 'node:url';
const require = requireFor(import.meta.url);
const $nematicUrl = (place) => new URL(place, import.meta.url).href;
const $nematicFile = (place) => $nematicPath($nematicUrl(place));
const $nematicFolder = (place) => $nematicPath(new URL('.', $nematicUrl(place))).slice(0, -1);`,
  },
} satisfies BuildOptions;

/** Bundles `main`, which starts `app`, with the app's fonts and images. They keep their places beside its sources. */
export async function bundleForDevice(app: string, main: string): Promise<DeviceBundle> {
  const { metafile } = await build({ ...appBuildOptions(app), metafile: true });
  // The app is not run here, where its devices are missing, so the export is all that can be checked.
  if (!Object.values(metafile.outputs).some(({ exports }) => exports.includes('default'))) appComponent({}, app);
  const sources = Object.keys(metafile.inputs)
    .map((path) => resolve(path))
    .filter((path) => SOURCE_FILES.test(path) && existsSync(path));
  const bases = [process.cwd(), dirname(resolve(app))];
  const assets = new Set(
    sources.flatMap((path) => findAssets(decodeText(readFileSync(path)), [dirname(path), ...bases])),
  );
  const top = commonFolder([...bases, ...[...sources, ...assets].map((path) => dirname(path))]);
  const placeOf = (path: string): string => ['assets', ...relative(top, path).split(sep)].join('/');
  const urlOf = (path: string): string => placeOf(path).split('/').map(encodeURIComponent).join('/');

  const appSources: Plugin = {
    name: 'app-sources',
    setup: ({ onLoad }) =>
      onLoad({ filter: SOURCE_FILES }, async ({ path }) => {
        if (!sources.includes(path)) return undefined;
        const place = { url: '$nematicUrl', file: '$nematicFile', folder: '$nematicFolder' };
        const { contents, loader } = await readAppSource(path, () => place);
        const call = (name: string): string => `${name}(${JSON.stringify(urlOf(path))})`;
        return { contents: contents.replace(/\$nematic(Url|File|Folder)\b/g, call), loader };
      }),
  };
  const packages = new Map<string, string>();
  const plugins = [devicePackages(packages, (path) => sources.includes(path)), replacedFiles, appSources];
  const program = await build({
    ...COMMON,
    stdin: { contents: main, resolveDir: process.cwd() },
    define: { ...COMMON.define, ASSET_FOLDERS: JSON.stringify(bases.map(urlOf)) },
    outdir: '.',
    entryNames: 'main',
    splitting: true,
    plugins,
  });

  const folders = Object.keys(program.metafile.inputs).map((path) => dirname(resolve(path)));
  const workers = folders.flatMap((folder) => ['js', 'ts'].map((ending) => join(folder, `device.worker.${ending}`)));
  const entryPoints = workers.filter((path) => existsSync(path)).slice(0, 1);
  const worker = await build({ ...COMMON, entryPoints, outdir: '.', plugins });

  const files: DeviceBundle['files'] = new Map();
  for (const { path, contents } of [...program.outputFiles, ...worker.outputFiles])
    files.set(relative('', path), contents);
  for (const path of assets) files.set(placeOf(path), readFileSync(path));
  return { files, packages };
}

function commonFolder([first, ...others]: readonly string[]): string {
  const holdsAll = others.every((other) => !relative(first, other).startsWith('..'));
  return holdsAll || first === dirname(first) ? first : commonFolder([dirname(first), ...others]);
}
