import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findModule } from '@nematic/display';
import { expect, onTestFinished, test } from 'vitest';
import { ModelBoard } from '../hardware/bridge/model-board.js';
import { A4, Panel } from '../hardware/bridge/panel.js';
import { COUNTER } from './apps.js';
import { PATIENCE, sharedChromium, shows } from './chromium.js';
import { devServer } from './dev-server.js';

const open = sharedChromium();
const MODULE = 'hd44780-16x2';

function bridgeWiring() {
  const folder = mkdtempSync(join(tmpdir(), 'nematic-wiring-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const [port, file] = [join(folder, 'port'), join(folder, 'wiring.jsonc')];
  writeFileSync(file, JSON.stringify({ version: 1, bus: { type: 'bridge', port } }));
  return { port, flags: ['--module', MODULE, '--wiring', file] };
}

/** A model of the bridge with an emulated module on its pins, behind a pseudo-terminal. */
async function plugIn(port) {
  const socat = spawn('socat', [`pty,raw,echo=0,link=${port}`, 'stdio']);
  const panel = new Panel(findModule(MODULE));
  const board = new ModelBoard({
    transmit: (byte) => socat.stdin.write(Uint8Array.of(byte)),
    drive: (...pins) => panel.drive(...pins),
  });
  socat.stdout.on('data', (bytes) => {
    for (const byte of bytes) board.receive(byte);
  });
  const timer = setInterval(() => board.runUntil(Math.round(performance.now() * 1e6)), 5);
  onTestFinished(() => {
    clearInterval(timer);
    socat.stdin.destroy();
    socat.kill();
  });
  await expect.poll(() => existsSync(port), PATIENCE).toBe(true);
  return { board, panel };
}

test('the wired panel follows keys and saves, and its own key reaches the page', async () => {
  const { port, flags } = bridgeWiring();
  const { board, panel } = await plugIn(port);
  const wiredShows = (part) => expect.poll(() => panel.emulator.text()[0], PATIENCE).toMatch(part);
  const { url, save, stop } = await devServer({ 'app.tsx': COUNTER }, ...flags);
  const page = await open(url);
  await shows(page, 'Count 0');
  await page.keyboard.press('ArrowUp');
  await wiredShows('Count 1');
  save('app.tsx', COUNTER.replace('Count ', 'Total '));
  await wiredShows('Total 1');

  board.ground(A4, true);
  board.ground(A4, false);
  await shows(page, 'Total 2');
  await page.getByRole('button', { name: 'Power cycle' }).click();
  await page.locator('#healed').waitFor();
  await wiredShows('Total 2');
  expect(panel.faults).toEqual([]);
  expect(await stop('SIGINT')).toBe('SIGINT');
});

test('a panel that cannot be opened ends the command with the cause', async () => {
  await expect(devServer({ 'app.tsx': COUNTER }, ...bridgeWiring().flags)).rejects.toThrow('there is no such port');
});

test('Ctrl-C ends the command with a page open, and saves the settings first', async () => {
  const app = COUNTER.replace('useState(0)', "usePersistentState('count', 0)").replace(
    'Text,',
    'Text, usePersistentState,',
  );
  const { url, folder, stop } = await devServer({ 'app.tsx': app });
  const page = await open(url);
  await shows(page, 'Count 0');
  await page.keyboard.press('ArrowUp');
  await shows(page, 'Count 1');
  expect(await stop('SIGINT')).toBe('SIGINT');
  expect(JSON.parse(readFileSync(join(folder, 'settings.json'), 'utf8')).values).toEqual({ count: 1 });
});
