import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { PNPM, scratchFolder, sh } from './shell.js';

const scratch = scratchFolder();
const PACKAGES = readdirSync('packages');
const tarball = (name) => join(scratch, `${name === 'nematic' ? name : `nematic-${name}`}-0.1.0.tgz`);
const SHOT = 'nematic shot oven.tsx --module pc4004 --keys down,select --out a.png';
const PNG = [0x89, 0x50, 0x4e, 0x47];

function project(name, manifest = {}) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', ...manifest }));
  cpSync('examples/oven.tsx', join(folder, 'oven.tsx'));
  return folder;
}

beforeAll(() => {
  sh(`npm pack --pack-destination "${scratch}"`);
  for (const name of PACKAGES) sh(`npm pack --ignore-scripts --pack-destination "${scratch}"`, `packages/${name}`);
});

test.each(['nematic', ...PACKAGES])('the %s tarball passes publint and are-the-types-wrong', (name) => {
  expect(sh(`npx publint --strict "${tarball(name)}"`)).toContain('All good');
  expect(sh(`npx attw --profile esm-only "${tarball(name)}"`)).toContain('node16 (from ESM)');
});

test.each([
  ['the git URL', () => `git+${pathToFileURL(resolve('.'))}`],
  ['the tarball', () => tarball('nematic')],
])('npm installs %s, and the project that init writes from it passes its tests, runs and builds', (title, source) => {
  const folder = project(title.replaceAll(' ', '-'));
  sh(`npm install "${source()}"`, folder);
  sh(`npx ${SHOT}`, folder);
  expect([...readFileSync(join(folder, 'a.png')).subarray(0, 4)]).toEqual(PNG);

  const panel = `${folder}-panel`;
  sh(`npx nematic init "${panel}"`, folder);
  sh('npm install', panel);
  expect(sh('npm test', panel)).toMatch(/pass 1/);
  expect(sh('npm start', panel)).toContain('Speed');
  sh('npm run build', panel);
  cpSync(join(panel, 'dist'), `${folder}-device`, { recursive: true });
  expect(sh('node main.js', `${folder}-device`)).toContain('Speed');
});

test('with pnpm an app type-checks, our declarations included, and runs', () => {
  const folder = project('pnpm');
  sh(`${PNPM} add "${tarball('nematic')}" react@19 typescript@7 @types/react@19 @types/node@20`, folder);
  writeFileSync(join(folder, 'all.ts'), "import 'nematic/testing';\nimport 'nematic/driver';\n");
  sh(
    'npx tsc --noEmit --strict --jsx react-jsx --module nodenext --target es2023 --types node oven.tsx all.ts',
    folder,
  );
  sh(`npx ${SHOT}`, folder);
  expect([...readFileSync(join(folder, 'a.png')).subarray(0, 4)]).toEqual(PNG);
});

test('without its native packages the emulator works, and a wiring says what is missing', () => {
  const folder = project('no-native');
  sh(`npm install "${tarball('nematic')}" && rm -r node_modules/koffi node_modules/serialport`, folder);
  expect(sh('npx nematic run oven.tsx --module pc4004', folder)).toContain('Target');
  writeFileSync(join(folder, 'bridge.json'), '{ "version": 1, "bus": { "type": "bridge", "port": "./no-such-port" } }');
  expect(() => sh('npx nematic run oven.tsx --module pc4004 --wiring bridge.json', folder)).toThrow(
    /nematic: .*serialport/,
  );
  expect(sh('npx nematic doctor', folder)).toMatch(/koffi/);
});

const local = (names) => Object.fromEntries(names.map((name) => [`@nematic/${name}`, `file:${tarball(name)}`]));

test.each([
  ['npm', 'npm install'],
  ['pnpm', `${PNPM} install`],
])('with %s the drivers work without React', (manager, install) => {
  const dependencies = local(['graphics', 'display', 'drivers', 'emulator']);
  const folder = project(`drivers-${manager}`, { dependencies, pnpm: { overrides: dependencies } });
  sh(install, folder);
  const program = `
    import { BusClock, findModule } from '@nematic/display';
    import { createDriver } from '@nematic/drivers';
    import { createEmulator } from '@nematic/emulator';
    import { Bitmap } from '@nematic/graphics';
    const module = findModule('pg12864wrm');
    const picture = new Bitmap(128, 64);
    picture.set(70, 9);
    const emulator = createEmulator(module);
    new BusClock(module).play(createDriver(module).update({ picture }), emulator);
    console.log(emulator.picture().equals(picture), await import('react').catch((error) => error.code));`;
  writeFileSync(join(folder, 'main.js'), program);
  expect(sh('node main.js', folder)).toBe('true ERR_MODULE_NOT_FOUND\n');
});

test('the workspace packages, installed one by one, make a working command', () => {
  const folder = project('workspace', { dependencies: local(PACKAGES) });
  sh('npm install', folder);
  expect(sh('npx nematic run oven.tsx --module pc4004', folder)).toContain('Target');
});
