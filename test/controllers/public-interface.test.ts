import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

const LATER = ['ssd1306', 'sh1106', 'st7565', 'st7920'];
/** Files behind `nematic/driver`. The packages cannot import that, as it is built on them. */
const PUBLIC_FILES = ['drivers/src/pages/page-driver.ts', 'emulator/src/random.ts'];
/** What the three page chips have in common, and a third party would write once too. */
const SHARED = /^drivers\/src\/pages\/serial-commands|^emulator\/src\/pages\//;

/** Each name that a file imports or passes on, with the package or the file under packages/ that it comes from. */
function namesIn(file) {
  const lists = readFileSync(join('packages', file), 'utf8').matchAll(
    /^(?:import|export) (?:type )?([^;=]*?) from '(.+)'/gm,
  );
  return [...lists].flatMap(([, list, specifier]) => {
    const from = specifier.startsWith('.') ? join(dirname(file), specifier).replace(/js$/, 'ts') : specifier;
    const names = list.replace(/[{}]|\btype /g, '').split(',');
    return names.filter((name) => name.trim()).map((name) => ({ name: name.trim(), from }));
  });
}
const PUBLIC_NAMES = namesIn('runtime/src/driver.ts').map(({ name }) => name);

/** What a controller's code takes from the rest of Nematic that `nematic/driver` does not give. */
function privateImports(folder) {
  const sources = readdirSync(join('packages', folder)).filter((file) => !file.includes('.test.'));
  const files = new Set(sources.map((file) => join(folder, file)));
  const found = [];
  for (const file of files) {
    for (const { name, from } of namesIn(file)) {
      const isPublic = from.startsWith('@nematic/') || PUBLIC_FILES.includes(from);
      if (SHARED.test(from) || !relative(folder, from).startsWith('..')) files.add(from);
      else if (!isPublic || !PUBLIC_NAMES.includes(name)) found.push(name);
    }
  }
  return found;
}

test.each(LATER.flatMap((controller) => [`drivers/src/${controller}`, `emulator/src/${controller}`]))(
  '%s uses only what a third party can import',
  (folder) => expect(privateImports(folder)).toEqual([]),
);

test('the check sees that the HD44780 driver uses more', () => {
  expect(privateImports('drivers/src/hd44780')).toContain('characterRom');
});
