import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { decodeText } from '@nematic/graphics';
import type { Plugin } from 'esbuild';
import { SOURCE_FILES } from './read-app-source.js';

/** What decoding leaves in place of a byte that is not UTF-8. */
export const UNREADABLE = '\uFFFD';

/** Refuses a source file in a legacy code page. Which one cannot be told, and a guess would show wrong labels. */
export const codePageCheck: Plugin = {
  name: 'code-page-check',
  setup: ({ onLoad }) =>
    onLoad({ filter: SOURCE_FILES, namespace: 'file' }, async ({ path }) => {
      const bytes = await readFile(path);
      const lines = isUtf8(bytes) ? [] : decodeText(bytes).split('\n');
      const at = lines.findIndex((line) => line.includes(UNREADABLE));
      if (at < 0) return undefined;
      const location = { file: relative('', path), line: at + 1, column: lines[at].indexOf(UNREADABLE) };
      return { errors: [{ text: 'This character is in a legacy code page. Save the file as UTF-8.', location }] };
    }),
};
