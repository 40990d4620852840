import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { delimiter, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NematicError } from '@nematic/graphics';

/** A path, a `file:`, `http:`, `https:` or `data:` URL, or the bytes of a file. */
export type Source = string | URL | Uint8Array | ArrayBuffer;

export interface SourceLimits {
  /** Default 64 MiB. */
  readonly maxBytes?: number;
  /** For a whole download. Default 30 s. */
  readonly timeoutMs?: number;
}

/** Where a source leads, and what errors call it. */
export type Place = { readonly name: string } & (
  | { readonly path: string }
  | { readonly url: URL }
  | { readonly bytes: Uint8Array }
);

const MEBIBYTE = 1024 * 1024;
const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'may not be read by this user',
};

export function locateSource(source: Source, kind: 'font' | 'image'): Place {
  if (source instanceof Uint8Array) return { name: `The ${kind} data`, bytes: source };
  if (source instanceof ArrayBuffer) return { name: `The ${kind} data`, bytes: new Uint8Array(source) };
  if (!(source instanceof URL) && (typeof source !== 'string' || source === '')) {
    const given = source === '' ? 'an empty string' : source === null ? 'null' : typeof source;
    throw new NematicError(`The ${kind} source is ${given}. Give a path, a URL or the bytes of a file.`);
  }
  // Two letters at least, since C:// is a Windows path.
  if (typeof source === 'string' && !/^([a-z][\w+.-]+:\/\/|file:|data:)/i.test(source)) {
    return { name: source, path: findFile(source) };
  }
  try {
    const url = new URL(source);
    if (url.protocol === 'file:') return { name: fileURLToPath(url), path: fileURLToPath(url) };
    if (url.protocol === 'data:') return { name: `The ${kind}'s data: URL`, url };
    // The name leaves out the query, which may hold a key.
    if (/^https?:$/.test(url.protocol) && !url.username && !url.password)
      return { name: url.origin + url.pathname, url };
  } catch {
    // Reported below, with the kinds of URL that are not read.
  }
  throw new NematicError(
    `The ${kind}'s URL cannot be used. Give a whole file:, http:, https: or data: URL with no password.`,
  );
}

/** A relative path starts from the working directory, or else from a folder in NEMATIC_ASSETS, such as the app's own. */
function findFile(path: string): string {
  const places = ['', ...(process.env.NEMATIC_ASSETS?.split(delimiter) ?? [])].map((folder) => resolve(folder, path));
  return places.find((place) => existsSync(place)) ?? places[0];
}

export async function readSource(
  place: Place,
  { maxBytes = 64 * MEBIBYTE, timeoutMs = 30_000 }: SourceLimits = {},
): Promise<Uint8Array> {
  const checkSize = (size: number): void => {
    if (size > maxBytes)
      throw new NematicError(`${place.name} is larger than ${maxBytes / MEBIBYTE} MiB. Use a smaller file.`);
  };
  if ('path' in place) return readPath(place.path, place.name, checkSize);
  if ('url' in place) return download(place.url, place.name, checkSize, timeoutMs);
  checkSize(place.bytes.length);
  // A font reads its file for as long as it lives, and the caller may reuse the buffer.
  return new Uint8Array(place.bytes);
}

async function readPath(path: string, name: string, checkSize: (size: number) => void): Promise<Uint8Array> {
  try {
    const entry = await stat(path);
    if (!entry.isFile()) throw new NematicError(`${name} is a folder or a device. Give the path of a file.`);
    checkSize(entry.size);
    return await readFile(path);
  } catch (error) {
    if (error instanceof NematicError) throw error;
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    const remedy =
      name === path
        ? 'Check the path.'
        : `Paths start from ${process.cwd()}; for a file beside your code, use new URL('./name', import.meta.url).`;
    throw new NematicError(`${name} ${FILE_PROBLEMS[code] ?? `cannot be read (${code})`}. ${remedy}`, { cause: error });
  }
}

async function download(
  url: URL,
  name: string,
  checkSize: (size: number) => void,
  timeoutMs: number,
): Promise<Uint8Array> {
  const signal = AbortSignal.timeout(timeoutMs);
  let response: Response | undefined;
  try {
    response = await fetch(url, { signal });
    if (!response.ok) throw new NematicError(`${name} gave HTTP status ${response.status}. Check the URL.`);
    checkSize(Number(response.headers.get('content-length')));
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    // An unread body would hold its connection open. One that has already ended has nothing to cancel.
    await response?.body?.cancel().catch(() => undefined);
    if (error instanceof NematicError) throw error;
    const cause = (error as Error).cause as NodeJS.ErrnoException | undefined;
    const reason = signal.aborted
      ? `it took more than ${timeoutMs / 1000} s`
      : (cause?.code ?? cause?.message ?? 'no reason given');
    throw new NematicError(`${name} could not be fetched: ${reason}. Check the URL and the network.`, { cause: error });
  }
}
