import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, workshop } from './workshop.js';

function inTerminal(module, window) {
  const words = ['--import', './test/cli/pretend-terminal.mjs', BIN, 'run', 'examples/oven.tsx', '--module', module];
  const child = spawn(process.execPath, words, { env: { ...process.env, WINDOW: window } });
  onTestFinished(() => child.kill());
  const seen = { stdout: '', stderr: '' };
  for (const name in seen) {
    child[name].setEncoding('utf8').on('data', (text) => {
      seen[name] += text;
    });
  }
  async function type(keys, awaited) {
    seen.stdout = '';
    child.stdin.write(keys);
    while (!awaited.test(seen.stdout)) await once(child.stdout, 'data');
    return seen.stdout;
  }
  return { child, seen, type };
}

test('arrows, Enter and Escape work the app, and Ctrl-C gives the terminal back', async () => {
  const { child, seen, type } = inTerminal('hd44780-20x4', '80x24');
  await type('', /Target +180/);
  await type('\r\u001b[A', /185/);
  await type('\u001b', /Target +180/);
  await type('\r\u001b[B\r', /Target +175/);
  child.stdin.write('\u0003');
  expect((await once(child, 'close'))[1]).toBe('SIGINT');
  expect(seen.stderr).toBe('raw true\nraw false\n');
  expect(seen.stdout.endsWith('\u001b[?25h')).toBe(true);
});

test('shown as text, every letter of a highlighted row is reversed, the dense ones too', async () => {
  const { type } = inTerminal('pg320240', '80x24');
  await type('', /Ctrl-C/);
  const reversed = [...'Mode'].map((letter) => `\u001b[7m${letter}\u001b[27m`).join('');
  expect(await type('\u001b[B', /Target/)).toContain(reversed);
});

test.each([
  ['pg12864wrm', '140x40', /▀/],
  ['pg12864wrm', '80x24', /⣿/],
  ['pg320240', '80x24', /Mode +Bake.*needs a window of 162x65, and this is 80x24/s],
  ['pc4004', '30x24', /needs a window of 42x9/],
])('%s fits a window of %s, or says what it needs', async (module, window, shown) => {
  const output = await inTerminal(module, window).type('', /Ctrl-C|Enlarge/);
  expect(output).toMatch(shown);
  expect(output.split('\n').length).toBeLessThanOrEqual(Number(window.split('x')[1]));
});

test("with no terminal it prints one screen, with React's production build, and ends", () => {
  const app = `import { Text } from 'nematic';
    setInterval(() => {}, 1000);
    export default () => <Text>{'_store' in <Text /> ? 'dev' : 'prod'}</Text>;`;
  expect(workshop({ 'app.jsx': app }).nematic('run app.jsx --module pc0802')).toMatchObject({
    status: 0,
    stdout: '┌────────┐\n│prod    │\n│        │\n└────────┘\n',
  });
});

test('modules lists the catalogue, and one module with its connector', () => {
  const { nematic } = workshop();
  expect(nematic('modules').stdout).toMatch(/pg12864wrm.*pc4004.*hd44780-20x4.*st7920-128x64/s);
  expect(nematic('modules pg12864lru').stdout).toMatch(/select +"active-low".*1 {2}VDD/s);
});
