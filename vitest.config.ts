import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const paths: Record<string, [string]> = JSON.parse(readFileSync(here('tsconfig.base.json'), 'utf8')).compilerOptions
  .paths;

/** Suites that need more than Node, or more than a few seconds. Each is a folder of test/ and a script. */
const suites = ['traces', 'soak', 'package', 'browser', 'hardware'];

export default defineConfig({
  oxc: { jsx: { runtime: 'automatic' } },
  resolve: {
    alias: Object.entries(paths).map(([name, [file]]) => ({ find: new RegExp(`^${name}$`), replacement: here(file) })),
  },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{packages,examples,test}/**/*.test.{ts,tsx}'],
          exclude: [
            ...configDefaults.exclude,
            '**/assets/**',
            '**/dist/**',
            ...suites.map((name) => `test/${name}/**`),
          ],
          testTimeout: 120_000,
        },
      },
      ...suites.map((name) => ({
        extends: true as const,
        test: { name, include: [`test/${name}/**/*.test.{ts,tsx}`], testTimeout: 900_000, hookTimeout: 900_000 },
      })),
    ],
  },
});
