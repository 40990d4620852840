import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createEmulator, parseTrace, replayTrace } from '@nematic/emulator';
import { EmulatedPanel, resolveModule } from '@nematic/runtime/host';
import { Box, DisplayControl, Text, useInput, usePersistentState } from 'nematic';
import { useState } from 'react';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Bench } from './bench.js';

beforeEach(
  () =>
    void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] }),
);
afterEach(() => void vi.useRealTimers());

function Counter({ flash = false }) {
  const [count, setCount] = useState(0);
  useInput(() => setCount(count + 1));
  return (
    <Box width="100%" height="100%" inverse={flash && count % 2 === 1}>
      <DisplayControl backlight={count !== 3} />
      <Text>Ä {count}</Text>
    </Box>
  );
}

async function start(module, { app = <Counter />, transport } = {}) {
  const plugin = resolveModule({ module });
  const onError = vi.fn();
  const bench = new Bench({ app: 'app.tsx', plugin, transport, onChange() {}, onError });
  onTestFinished(async () => {
    await bench.close();
    expect(onError).not.toHaveBeenCalled();
  });
  await bench.open();
  bench.show(app);
  await vi.advanceTimersByTimeAsync(0);
  async function turn(waitMs = 100) {
    bench.input({ type: 'turn', direction: 'cw' });
    await vi.advanceTimersByTimeAsync(waitMs);
  }
  const [station] = bench.stations;
  return { bench, station, turn, picture: () => station.probe.panel.picture().toArt() };
}

function replayed({ plugin, probe }) {
  const trace = parseTrace(probe.recording.toTrace(probe.bus), 'saved.trace');
  const onViolation = vi.fn();
  const pictures = replayTrace(trace, createEmulator(plugin.module, { seed: 99, onViolation }));
  expect(onViolation).not.toHaveBeenCalled();
  return { trace, art: pictures.at(-1).toArt() };
}

describe.each([
  'pc4004',
  'pg12864lru',
  'pg320240',
  'ssd1306-128x32',
  'sh1106-128x64',
  'st7565-128x64',
  'st7920-128x64',
])('%s', (module) => {
  test('its trace holds the very writes that it got', async () => {
    const { station, turn, picture } = await start(module);
    await turn();
    const { trace, art } = replayed(station);
    expect(trace.strobes).toHaveLength(station.probe.panel.writes);
    expect(art).toBe(picture());
    expect(station.view.notices).toEqual([]);
  });

  test('noise and a power cycle heal in 8 seconds, and then the bus rests', async () => {
    const { station, picture } = await start(module);
    const healthy = picture();
    station.inject('power-cycle');
    station.inject('noise');
    expect(picture()).not.toBe(healthy);
    const { frameCount } = station.view;
    await vi.advanceTimersByTimeAsync(8000);
    expect(picture()).toBe(healthy);
    expect(station.view).toMatchObject({ frameCount, healed: undefined });
    const { writes } = station.probe.panel;
    await vi.advanceTimersByTimeAsync(2000);
    expect(station.probe.panel.writes).toBe(writes);
  });
});

test('after a long run the records are bounded, and the trace still replays to the picture', async () => {
  const { station, turn, picture } = await start('hd44780-16x2');
  for (let count = 0; count < 520; count++) await turn();
  const { trace, art } = replayed(station);
  expect(art).toBe(picture());
  expect(trace.frames).toHaveLength(500);
  expect(station.probe.film.frames()).toHaveLength(300);
  expect(station.view.frames).toHaveLength(48);
});

test('at 100 kHz an SSD1306 takes 90 µs a write, and fills while one watches', async () => {
  const { bench, station, turn, picture } = await start('ssd1306-128x64', { app: <Counter flash /> });
  bench.configure({ bus: 'i2c100' });
  await turn(50);
  const rows = picture().split('\n');
  expect([rows[20], rows[63]]).toEqual(['#'.repeat(128), '.'.repeat(128)]);
  await vi.advanceTimersByTimeAsync(50);
  expect(picture().split('\n')[63]).toBe('#'.repeat(128));
  const { writes, busUs } = station.view.frames.at(-1);
  expect(busUs / writes).toBeCloseTo(90, 0);
  expect(station.view.fullRefresh).toEqual({ writes: 8 * (3 + 128), busUs: 8 * (3 + 128) * 90 });
});

test('a real panel follows, its keys reach every panel, and it cannot be taken away', async () => {
  const real = new EmulatedPanel(resolveModule({ module: 'hd44780-16x2' }));
  const open = vi.spyOn(real, 'open');
  const { bench, station, turn, picture } = await start('hd44780-16x2', { transport: real });
  await bench.place('pg12864wrm');
  await turn();
  await turn();
  open.mock.calls[0][0].input({ type: 'turn', direction: 'cw' });
  await vi.advanceTimersByTimeAsync(1000);
  expect(bench.stations.map(({ view }) => view.text[0].trim())).toEqual(['Ä 3', 'Ä 3']);
  expect(real.picture().toArt()).toBe(picture());
  expect([real.backlight, station.view.lit]).toEqual([false, false]);

  await bench.remove(station.setup.id);
  await bench.place('pc0802', station.setup.id);
  expect(bench.setup.panels.map(({ name }) => name)).toEqual(['hd44780-16x2', 'pg12864wrm']);
});

test('adding a panel starts the app again on all, up to six', async () => {
  const { bench, turn } = await start('pc0802');
  await turn();
  for (const name of ['no-such-module', ...Array(8).fill('hd44780-16x2')]) await bench.place(name);
  await turn();
  expect(bench.stations.map(({ view }) => view.text[0].trim())).toEqual(Array(6).fill('Ä 1'));
});

test('a panel that is replaced before it has opened leaves nothing running', async () => {
  const { bench } = await start('pc0802');
  await Promise.all([bench.place('pc4004', 1), bench.place('hd44780-16x2', 2)]);
  expect(bench.stations.map(({ view }) => view.text[0].trim())).toEqual(['Ä 0']);
  await bench.close();
  expect(vi.getTimerCount()).toBe(0);
});

test('a key changes a stored setting once, however many panels there are', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'nematic-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'settings.json');
  writeFileSync(file, '{ "version": 1, "values": { "count": 5 } }');
  function Stored() {
    const [count, setCount] = usePersistentState('count', 0, { file });
    useInput(() => setCount((old) => old + 1));
    return <Text>{count}</Text>;
  }
  const { bench, turn } = await start('pc0802', { app: <Stored /> });
  const shown = () => bench.stations.map(({ view }) => view.text[0].trim());
  await bench.place('pc4004');
  await bench.place('pg12864wrm');
  await turn();
  expect(shown()).toEqual(['6', '6', '6']);
  await bench.remove(1);
  await turn();
  expect(shown()).toEqual(['7', '7']);
  await bench.close();
  expect(JSON.parse(readFileSync(file, 'utf8')).values).toEqual({ count: 7 });
});
