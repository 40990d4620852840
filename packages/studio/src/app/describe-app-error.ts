import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BuildFailure } from 'esbuild';
import { JSX_PRAGMA } from './read-app-source.js';

/** A stack frame's file, line and column. */
const FRAME = /^\s+at (?:.*? \()?((?:file:\/\/|\/|[A-Za-z]:\\).*?):(\d+):(\d+)\)?$/gm;
/** Frames that are not the user's: installed packages, this project's own code, and unmapped parts of a bundle. */
const FOREIGN = /[\\/]node_modules[\\/]|[\\/](dist[\\/]lib|packages[\\/]\w+[\\/]src)[\\/]|nematic-app-|shared:/;

const HINTS: readonly (readonly [RegExp, string])[] = [
  [/^Could not resolve "[@\w]/, 'Install it with npm, or correct the name.'],
  [/^No loader is configured/, 'Only code and JSON can be imported. Give its path to <Image src> or loadFont().'],
];

/** One line for an error from building or running an app: `file:line:column: message`, where the place is known. */
export function describeAppError(error: unknown): string {
  const [first] = (error as Partial<BuildFailure> | undefined)?.errors ?? [];
  if (first?.text) {
    const { location: at, text, notes } = first;
    const location = at?.lineText === JSX_PRAGMA ? { ...at, line: at.line - 1, column: 0 } : at;
    const place = location ? `${location.file}:${location.line}:${location.column + 1}: ` : '';
    const hint =
      HINTS.find(([cause]) => cause.test(text))?.[1] ??
      notes.find((note) => note.text.startsWith('Did you mean'))?.text;
    return `${place}${text.replace('"shared:', '"')}${hint ? `. ${hint}` : ''}`;
  }
  const message = (error instanceof Error ? error.message : String(error)).replace(/\s*\n\s*/g, ' ');
  const frames = error instanceof Error ? [...(error.stack ?? '').matchAll(FRAME)] : [];
  const [, file, line, column] = frames.find(([, path]) => !FOREIGN.test(path)) ?? [];
  if (file === undefined) return message;
  return `${relative('', file.startsWith('file:') ? fileURLToPath(file) : file)}:${line}:${column}: ${message}`;
}
