import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { decodeText } from '@nematic/graphics';
import { appBuildOptions, readAppSource, SOURCE_FILES } from '@nematic/studio';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { devicePackages } from './device-packages.js';
import { findAssets } from './find-assets.js';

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
    js: "import { createRequire as requireFor } from 'node:module';\nconst require = requireFor(import.meta.url);",
  },
} satisfies BuildOptions;

/** Bundles `main`, which starts `app`, with the app's fonts and images. They keep their places beside its sources. */
export async function bundleForDevice(app: string, main: string): Promise<DeviceBundle> {
  const { metafile } = await build({ ...appBuildOptions(app), metafile: true });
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
        const { contents, loader } = await readAppSource(path, () => ({
          'import.meta.url': '__url',
          'import.meta.filename': '__file',
          'import.meta.dirname': '__folder',
        }));
        const url = `new URL(${JSON.stringify(urlOf(path))}, import.meta.url).href`;
        const meta = `import { fileURLToPath as __path } from 'node:url'; const __url = ${url}, __file = __path(__url), __folder = __path(new URL('.', __url));`;
        return { contents: /\b__(url|file|folder)\b/.test(contents) ? meta + contents : contents, loader };
      }),
  };
  const packages = new Map<string, string>();
  const plugins = [devicePackages(packages, (path) => sources.includes(path)), appSources];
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
