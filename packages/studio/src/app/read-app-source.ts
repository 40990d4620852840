import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeText } from '@nematic/graphics';
import { type Loader, transform } from 'esbuild';

export const SOURCE_FILES = /\.[cm]?[jt]sx?$/i;

/** What `import.meta` should say in a file once it is part of a bundle, as esbuild's `define` takes it. */
export type MetaOf = (path: string) => Record<string, string>;

const originalMeta: MetaOf = (path) => ({
  'import.meta.url': JSON.stringify(pathToFileURL(path).href),
  'import.meta.filename': JSON.stringify(path),
  'import.meta.dirname': JSON.stringify(dirname(path)),
});

/** One of the app's files, in whatever encoding it was saved, with `import.meta` still meaning that file. */
export async function readAppSource(
  path: string,
  metaOf: MetaOf = originalMeta,
): Promise<{ contents: string; loader: Loader }> {
  const contents = decodeText(await readFile(path));
  const loader = /\.tsx$/i.test(path) ? 'tsx' : /\.[cm]?ts$/i.test(path) ? 'ts' : 'jsx';
  if (!contents.includes('import.meta')) return { contents, loader };
  const options = { loader, define: metaOf(path), jsx: 'preserve', sourcemap: 'inline', sourcefile: path } as const;
  // A syntax error is left for the bundler, which reports it with its place.
  return transform(contents, options).then(
    ({ code }) => ({ contents: code, loader: 'jsx' as const }),
    () => ({ contents, loader }),
  );
}
