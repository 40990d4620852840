import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BuildFailure } from 'esbuild';
import { JSX_PRAGMA } from './read-app-source.js';

/** A stack frame's file, line and column. */
const FRAME = /^\s+at (?:.*? \()?((?:file:\/\/|\/|[A-Za-z]:\\).*?):(\d+):(\d+)\)?$/gm;
/** Frames in installed packages, and in the unmapped parts of a bundle. */
const FOREIGN = /[\\/]node_modules[\\/]|nematic-app-|shared:/;
/** Where Nematic's own code is: the folder of the workspace packages, or the flat bundle made from them. */
const OWN_FOLDER = fileURLToPath(new URL(/\/app\/[^/]+$/.test(import.meta.url) ? '../../..' : '.', import.meta.url));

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
  const place = error instanceof Error ? placeInApp(error) : undefined;
  return place ? `${place}: ${message}` : message;
}

/** `file:line:column` of the innermost frame that is the user's own. */
export function placeInApp({ stack = '' }: Error): string | undefined {
  for (const [, source, line, column] of stack.matchAll(FRAME)) {
    if (FOREIGN.test(source)) continue;
    const file = source.startsWith('file:') ? fileURLToPath(source) : source;
    if (!file.startsWith(OWN_FOLDER)) return `${relative('', file)}:${line}:${column}`;
  }
  return undefined;
}
