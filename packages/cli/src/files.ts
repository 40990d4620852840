import { mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { NematicError } from '@nematic/graphics';

const MAX_INPUT_MIB = 256;
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file. Check the path',
  EISDIR: 'this is a folder. Name a file',
  ENOTDIR: 'a part of the path is not a folder. Check the path',
  EEXIST: 'a part of the path is not a folder. Check the path',
  EACCES: 'permission denied. Choose another place, or change its owner',
  EROFS: 'the disk is read-only. Choose another place',
  ENOSPC: 'the disk is full. Free some room',
};

function explain(path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new NematicError(`${path}: ${CAUSES[error.code ?? ''] ?? error.message}.`);
  };
}

export async function readInput(path: string): Promise<Uint8Array> {
  const entry = await stat(path).catch(explain(path));
  if (entry.size > MAX_INPUT_MIB * 2 ** 20 || entry.isCharacterDevice()) {
    throw new NematicError(`${path} is not a file of at most ${MAX_INPUT_MIB} MiB. Split it, or check the path.`);
  }
  return readFile(path).catch(explain(path));
}

export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true }).catch(explain(path));
  await writeFile(path, content).catch(explain(path));
}

/** Refuses a command line on which one file would be written over another. */
export function checkDistinct(...paths: (string | undefined)[]): void {
  const named = paths.filter((path) => path !== undefined);
  const twice = named.find((path, at) => named.slice(0, at).some((other) => resolve(other) === resolve(path)));
  if (twice !== undefined)
    throw new NematicError(`${twice} is named twice, and would be overwritten. Give the output another name.`);
}

/** The one of `formats` that a file's ending asks for. */
export function formatOf<Format extends string>(path: string, formats: readonly Format[]): Format {
  const format = formats.find((each) => `.${each}` === extname(path).toLowerCase());
  if (format) return format;
  throw new NematicError(
    `Cannot tell what to write to ${path}. End its name in ${formats.map((each) => `.${each}`).join(', ')}.`,
  );
}
