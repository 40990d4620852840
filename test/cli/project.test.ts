import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workshop } from './workshop.js';

test('init overwrites nothing', () => {
  const { nematic, read, folder } = workshop({ 'taken/app.tsx': 'mine', 'fresh/README.md': 'mine' });
  expect(nematic('init taken')).toMatchObject({ status: 1, stderr: expect.stringContaining('already has app.tsx') });
  expect([String(read('taken/app.tsx')), existsSync(join(folder, 'taken/package.json'))]).toEqual(['mine', false]);
  expect(nematic('init fresh').status).toBe(0);
  expect(String(read('fresh/README.md'))).toBe('mine');
  expect(Object.keys(JSON.parse(read('fresh/package.json')).scripts)).toEqual(['dev', 'start', 'test', 'build']);
});

test('a build runs elsewhere with Node alone, images and packages accounted for', () => {
  const dot = `P1 8 8 ${'1 '.repeat(64)}`;
  const { nematic, node, read, folder } = workshop({
    'src/app.tsx': `import { Image, Text } from 'nematic';
      const name = 'sun';
      export const later = () => import('sensor');
      export default () => <>
        <Image src={new URL('../art/a b.pbm', import.meta.url)} alt="A" />
        <Image src="src/logo.pbm" alt="B" />
        <Image src={\`icons/\${name}.pbm\`} alt="C" />
        <Text>Built</Text>
      </>;`,
    'art/a b.pbm': dot,
    'src/logo.pbm': dot,
    'src/icons/sun.pbm': dot,
    'node_modules/sensor/package.json': '{ "name": "sensor", "version": "1.2.3" }',
    'node_modules/sensor/index.js': '',
  });
  expect(nematic('build src/app.tsx --module pg12864wrm').stderr).toBe('');
  expect(JSON.parse(read('dist/package.json')).dependencies).toEqual({ sensor: '1.2.3' });
  for (const name of ['src', 'art', 'node_modules']) rmSync(join(folder, name), { recursive: true });
  renameSync(join(folder, 'dist'), join(folder, 'device'));
  expect(node('device/main.js')).toMatchObject({ status: 0, stderr: '', stdout: 'A\nB\nC\nBuilt\n' });
  expect(existsSync(join(folder, 'device/device.worker.js'))).toBe(true);
});

test('a build holds all that is loaded on demand: outline fonts, PNG, settings and wirings', () => {
  const { nematic, node } = workshop({
    'app.tsx': `import { Image, loadFont, Text, usePersistentState } from 'nematic';
      const sans = await loadFont('sans.ttf', { size: 11 });
      export default () => <>
        <Image src="logo.png" height={8} alt="Logo" />
        <Text font={sans}>{usePersistentState('name', 'unnamed')[0]}</Text>
      </>;`,
    'sans.ttf': readFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
    'logo.png': readFileSync('docs/images/oven-pc0802.png'),
    'settings.json': '{ "version": 1, "values": { "name": "Kiln" } } // Saved',
    'wiring.jsonc': '{ "version": 1, "bus": { "type": "wires" } } // Wrong',
  });
  expect(nematic('build app.tsx --module pg12864wrm').stderr).toBe('');
  expect(node('dist/main.js')).toMatchObject({ status: 0, stderr: '', stdout: 'Logo\nKiln\n' });
  expect(node('dist/main.js', '--wiring', 'wiring.jsonc').stderr).toMatch(/^nematic: wiring.jsonc:1:26: .*bridge/);
});

test('a build replaces only an earlier build', () => {
  const { nematic, read, folder } = workshop({ 'mine/main.js': 'mine' });
  expect(nematic('build oven.tsx --out mine')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('did not write'),
  });
  nematic('build oven.tsx');
  writeFileSync(join(folder, 'dist/settings.json'), 'kept');
  expect(nematic('build oven.tsx').status).toBe(0);
  expect(String(read('dist/settings.json'))).toBe('kept');
});

test('settings given to build hold for a module that is named on the device', () => {
  const { nematic, node } = workshop();
  nematic('build oven.tsx --set room=A02');
  expect(node('dist/main.js', '--module', 'pc0802').stderr).toContain('Did you mean "rom"');
});
