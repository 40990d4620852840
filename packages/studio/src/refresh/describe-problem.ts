import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeText } from '@nematic/graphics';
import { describeAppError } from '../app/describe-app-error.js';
import type { Problem } from '../server/views.js';

const MAX_MESSAGE = 2000;
const MAX_LINE = 200;
const LINES_AROUND = 2;
const PLACE = /^(.+?):(\d+):(\d+): /;

/** An error with its place and the lines around it. Only a file that `owns` accepts is quoted. */
export function describeProblem(error: unknown, owns: (path: string) => boolean): Problem {
  const text = describeAppError(error).slice(0, MAX_MESSAGE);
  const [prefix, file, line, column] = PLACE.exec(text) ?? [];
  if (prefix === undefined) return { message: text, excerpt: [] };
  return {
    message: text.slice(prefix.length),
    place: `${file}:${line}:${column}`,
    excerpt: owns(resolve(file)) ? quote(file, Number(line)) : [],
  };
}

function quote(file: string, faultyLine: number): Problem['excerpt'] {
  try {
    return decodeText(readFileSync(file))
      .split(/\r\n?|\n/)
      .map((text, at) => ({ line: at + 1, text: text.slice(0, MAX_LINE), faulty: at + 1 === faultyLine }))
      .filter(({ line }) => Math.abs(line - faultyLine) <= LINES_AROUND);
  } catch {
    // The file may have gone since. The message and the place still stand.
    return [];
  }
}
