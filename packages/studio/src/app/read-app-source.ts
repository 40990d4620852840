import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeText } from '@nematic/graphics';
import { type Loader, transform } from 'esbuild';

export const SOURCE_FILES = /\.[cm]?[jt]sx?$/i;

/** Overrules a tsconfig that was meant for other code. It is added as a last line, so that places stay true. */
export const JSX_PRAGMA = '// @jsxRuntime automatic @jsxImportSource react';

/** How a file should name itself once it is part of a bundle, as values for esbuild's `define`. */
export type PlaceOf = (path: string) => { url: string; file: string; folder: string };

const originalPlace: PlaceOf = (path) => ({
  url: JSON.stringify(pathToFileURL(path).href),
  file: JSON.stringify(path),
  folder: JSON.stringify(dirname(path)),
});

/** Each way in which a file can name itself, with what should stand in its place. */
export function selfNames(path: string, placeOf: PlaceOf = originalPlace): Record<string, string> {
  const { url, file, folder } = placeOf(path);
  return {
    'import.meta.url': url,
    'import.meta.filename': file,
    'import.meta.dirname': folder,
    __filename: file,
    __dirname: folder,
  };
}

/** One of the app's files, in any encoding, with `import.meta` and `__dirname` still meaning that file. */
export async function readAppSource(path: string, placeOf?: PlaceOf): Promise<{ contents: string; loader: Loader }> {
  const source = decodeText(await readFile(path));
  const loader = /\.tsx$/i.test(path) ? 'tsx' : /\.[cm]?ts$/i.test(path) ? 'ts' : 'jsx';
  const contents = withPragma(source);
  if (!/import\.meta|__dirname|__filename/.test(source)) return { contents, loader };
  const define = selfNames(path, placeOf);
  // A syntax error is left for the bundler, which reports it with its place.
  return transform(source, { loader, define, jsx: 'preserve', sourcemap: 'inline', sourcefile: path }).then(
    ({ code }) => ({ contents: withPragma(code), loader: 'jsx' as const }),
    () => ({ contents, loader }),
  );
}

function withPragma(source: string): string {
  return source.includes('@jsx') ? source : `${source}\n${JSX_PRAGMA}`;
}
