import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';

/** A process that sets a value and then ends in the way that its arguments name. */
const CHILD = `
import fs from 'node:fs';
import { SettingsStore } from './settings-store.js';
const [file, ending, count] = process.argv.slice(2);
const store = new SettingsStore(file);
const unmount = store.watch(() => {});
store.set('value', 'new', '');
if (ending === 'exit') process.exit(0);
if (ending === 'throw') throw new Error('crash');
if (ending === 'handled') process.on('SIGTERM', () => { store.set('value', 'newer', ''); process.exit(0); });
if (ending === 'wait' || ending === 'handled') { setInterval(() => {}, 1000); console.log('ready'); }
if (ending === 'kill-at') {
  let left = Number(count);
  for (const name of ['openSync', 'writeFileSync', 'fsyncSync', 'closeSync', 'renameSync']) {
    const real = fs[name];
    fs[name] = (...values) => {
      if (left-- === 0) {
        if (name === 'writeFileSync') fs.writeSync(values[0], values[1].slice(0, 10));
        process.kill(process.pid, 'SIGKILL');
      }
      return real(...values);
    };
  }
  unmount();
}
if (ending === 'churn') for (let turn = 0; ; turn++) {
  const stop = store.watch(() => {});
  unmount();
  store.set('value', String(turn % 10).repeat(200_000), '');
  stop();
  if (turn === 0) fs.writeSync(1, 'ready');
}`;

const root = fs.mkdtempSync(join(tmpdir(), 'nematic-settings-'));
const script = join(root, 'child.cjs');
const folder = join(root, 'data');
const file = join(folder, 'settings.json');
const saved = () => JSON.parse(fs.readFileSync(file, 'utf8')).values.value;
const start = (...words) => spawn(process.execPath, [script, file, ...words]);

beforeAll(async () => {
  await build({
    stdin: { contents: CHILD, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    platform: 'node',
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    outfile: script,
    logLevel: 'error',
  });
}, 120_000);
beforeEach(() => {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);
  fs.writeFileSync(file, '{"version":1,"values":{"value":"old"}}');
});
afterAll(() => fs.rmSync(root, { recursive: true }));

test.each([
  ['return', 0],
  ['exit', 0],
  ['throw', 1],
])('a change is saved when the process ends by %s', async (ending, code) => {
  expect(await once(start(ending), 'exit')).toEqual([code, null]);
  expect(saved()).toBe('new');
});

test('the timer does not keep the process alive, even while saving fails', async () => {
  fs.writeFileSync(file, '{"version":2,"values":{}}');
  expect(await once(start('return'), 'exit')).toEqual([0, null]);
});

test.each([
  ['SIGTERM', 'wait', [null, 'SIGTERM'], 'new'],
  ['SIGINT', 'wait', [null, 'SIGINT'], 'new'],
  ['SIGTERM', 'handled', [0, null], 'newer'],
])('a change is saved on %s (%s)', async (signal, ending, end, value) => {
  const child = start(ending);
  await once(child.stdout, 'data');
  child.kill(signal);
  expect(await once(child, 'exit')).toEqual(end);
  expect(saved()).toBe(value);
});

test('a kill at each step of a write leaves the old file or the new, and at most one temporary file', async () => {
  const found = [];
  for (let step = 0, signal = 'SIGKILL'; signal; step++) {
    [, signal] = await once(start('kill-at', String(step)), 'exit');
    found.push(saved());
    expect(fs.readdirSync(folder).length).toBeLessThanOrEqual(signal ? 2 : 1);
    fs.writeFileSync(file, '{"version":1,"values":{"value":"old"}}');
  }
  expect(found.join(' ')).toMatch(/^(old ){5,}(new ){2,}new$/);
});

test('so does a kill from outside, in the midst of constant writing', async () => {
  for (let round = 0; round < 6; round++) {
    const child = start('churn');
    await once(child.stdout, 'data');
    const watcher = fs.watch(folder);
    for (let change = 0; change <= round; change++) await once(watcher, 'change');
    child.kill('SIGKILL');
    watcher.close();
    await once(child, 'exit');
    expect(saved() === saved()[0].repeat(200_000)).toBe(true);
    expect(fs.readdirSync(folder).length).toBeLessThanOrEqual(2);
  }
});
