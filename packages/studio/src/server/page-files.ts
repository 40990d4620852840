import { readdir, readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { pageFolder } from '../page-folder.js';

export interface Reply {
  readonly type: string;
  readonly body: Uint8Array | string;
  /** Present if the browser should save it. */
  readonly fileName?: string;
}

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
]);

/** The page's files by URL path. They are read once, so that no request ever names a file on the disk. */
export async function readPageFiles(): Promise<Map<string, Reply>> {
  const files = new Map<string, Reply>();
  for (const name of await readdir(pageFolder())) {
    const type = TYPES.get(extname(name));
    if (type)
      files.set(name === 'index.html' ? '/' : `/${name}`, { type, body: await readFile(new URL(name, pageFolder())) });
  }
  return files;
}
