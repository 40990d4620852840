import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const FOLDER = '.cache/samples';
const PAGES = [
  'README.md',
  'examples/README.md',
  ...readdirSync('docs', { recursive: true }).map((name) => join('docs', name)),
].filter((name) => name.endsWith('.md'));
const read = (path) => readFileSync(path, 'utf8');

test("the manual's code samples pass the strict type checker", () => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const page of PAGES) {
    for (const { 1: code, index } of read(page).matchAll(/^```tsx?\n(.*?)^```/gms)) {
      const line = read(page).slice(0, index).split('\n').length;
      writeFileSync(join(FOLDER, `${page.replace(/\W/g, '-')}-${line}.tsx`), `${code}\nexport {};\n`);
    }
  }
  expect(readdirSync(FOLDER).length).toBeGreaterThan(10);
  const config = { extends: '../../tsconfig.json', include: ['.', '../../packages/*/src/**/*.d.ts'], exclude: [] };
  writeFileSync(join(FOLDER, 'tsconfig.json'), JSON.stringify(config));
  const { status, stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', FOLDER], {
    encoding: 'utf8',
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const links = [
    ...read(page)
      .replace(/```.*?```/gs, '')
      .matchAll(/(?:\]\(|src=")(?!https?:)([^)"\s]+)/g),
  ].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("the README shows the oven example's own code", () => {
  expect(read('README.md')).toContain(read('examples/oven.tsx'));
});

test('every public prop has a doc comment that gives its default, or says that it is required', () => {
  const sources = readdirSync('packages').flatMap((name) =>
    readdirSync(`packages/${name}/src`, { recursive: true })
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => read(`packages/${name}/src/${file}`)),
  );
  const bodies = new Map(
    [...sources.join('\n').matchAll(/^(?:export )?interface (\w+)([^{]*)\{\n(.*?)^\}/gms)].map(
      ([, name, parents, body]) => [name, { parents, body }],
    ),
  );
  const names = new Set(read('packages/runtime/src/index.ts').match(/\w+(Props|Options)\b/g));
  const undocumented = [];
  for (const name of names) {
    const { parents = '', body = '' } = bodies.get(name) ?? {};
    for (const parent of parents.match(/\w+/g) ?? []) if (bodies.has(parent)) names.add(parent);
    for (const [, comment, prop, optional] of body.matchAll(
      /(\/\*\*(?:(?!\*\/).)*\*\/\n)?^ {2}(?:readonly )?(\w+)(\??)[:(]/gms,
    )) {
      if (!comment || (optional && !/default/i.test(comment))) undocumented.push(`${name}.${prop}`);
    }
  }
  expect(names.size).toBeGreaterThan(20);
  expect(undocumented).toEqual([]);
});
