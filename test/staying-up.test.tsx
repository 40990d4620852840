import { BusClock, findModule, withSettings } from '@nematic/display';
import { createEmulator } from '@nematic/emulator';
import { Box, DisplayControl, render, Text, useInput } from 'nematic';
import { useState } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const module = withSettings(findModule('hd44780-16x2'), { busWidth: 4 });
let logged;

beforeEach(() => {
  vi.useFakeTimers();
  logged = vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => {
  vi.useRealTimers();
  logged.mockRestore();
});

/** A transport that takes `sendMs` a list, and can be unplugged. */
function bench(sendMs = 0) {
  const clock = new BusClock(module);
  const state = {
    emulator: createEmulator(module),
    plugged: true,
    sends: 0,
    opens: [],
    busy: false,
    overlaps: 0,
    lit: true,
  };
  const transport = {
    async open(host) {
      state.opens.push(performance.now());
      if (!state.plugged) throw new Error('No answer at 0x27.');
      state.host = host;
      state.lit = true;
    },
    async send(writes) {
      if (!state.plugged) throw new Error('No answer at 0x27.');
      state.overlaps += Number(state.busy);
      state.busy = true;
      if (sendMs) await new Promise((resolve) => setTimeout(resolve, sendMs));
      clock.play(writes, { write: (chips, isData, byte) => state.emulator.write(chips, isData, byte) });
      state.sends++;
      state.busy = false;
    },
    async setBacklight(on) {
      state.lit = on;
    },
    async close() {
      state.host = undefined;
    },
  };
  return Object.assign(state, { transport, row: () => state.emulator.text()[0].trimEnd() });
}

function Counter() {
  const [count, setCount] = useState(0);
  useInput(() => setCount(count + 1));
  return (
    <Box>
      <Text>{`Ä ${count}`}</Text>
      <DisplayControl backlight={false} />
    </Box>
  );
}

test('on a slow bus frames are dropped, never queued or overlapped, and the last arrives', async () => {
  const panel = bench(100);
  const app = render(<Text>A</Text>, { module, transport: panel.transport, heal: false });
  for (const text of 'BCDEFGH') {
    await vi.advanceTimersByTimeAsync(10);
    app.rerender(<Text>{text}</Text>);
  }
  await vi.advanceTimersByTimeAsync(1000);
  expect([panel.row(), panel.sends, panel.overlaps]).toEqual(['H', 2, 0]);
  await app.unmount();
});

test('a lost panel is reported once, retried with back-off, and redrawn with its glyphs and the state', async () => {
  const panel = bench();
  const app = render(<Counter />, { module, transport: panel.transport, heal: false });
  await app.ready;
  const first = panel.emulator
    .picture()
    .toArt()
    .split('\n')
    .map((row) => row.slice(0, 5));
  panel.plugged = false;
  panel.emulator.powerCycle();
  app.input('up');
  await vi.advanceTimersByTimeAsync(20_000);
  app.input('up');
  expect(logged).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('No answer at 0x27.'));
  expect(panel.opens.slice(1).map((at, before) => at - panel.opens[before])).toEqual([
    100, 200, 400, 800, 1600, 3200, 5000, 5000,
  ]);

  panel.plugged = true;
  await vi.advanceTimersByTimeAsync(5000);
  expect(panel.row()).toMatch(/^[₀-₇] 2$/);
  expect(
    panel.emulator
      .picture()
      .toArt()
      .split('\n')
      .map((row) => row.slice(0, 5)),
  ).toEqual(first);
  expect(panel.lit).toBe(false);
  expect(logged).toHaveBeenLastCalledWith('nematic: The panel is back.');
  await app.unmount();
});

test('a button that was down when the link broke does not repeat for ever', async () => {
  const panel = bench();
  const app = render(<Counter />, { module, transport: panel.transport });
  await app.ready;
  panel.host.input({ type: 'button', button: 'up', down: true });
  panel.host.lost(new Error('Unplugged.'));
  await vi.advanceTimersByTimeAsync(5000);
  expect(panel.row()).toMatch(/ 1$/);
  await app.unmount();
});

test('by default a power dip heals within 10 seconds, with no help from the app', async () => {
  const panel = bench();
  const app = render(<Counter />, { module, transport: panel.transport });
  await app.ready;
  const right = panel.emulator.picture();
  await vi.advanceTimersByTimeAsync(1234);
  panel.emulator.powerCycle();
  expect(panel.emulator.picture().equals(right)).toBe(false);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(panel.emulator.picture().equals(right)).toBe(true);
  await app.unmount();
});

test('a bus too slow for the pace of healing still comes to rest', async () => {
  const panel = bench(430);
  const app = render(<Counter />, { module, transport: panel.transport });
  await vi.advanceTimersByTimeAsync(2000);
  const busy = new Set();
  for (let ms = 0; ms < 2000; ms += 10) {
    await vi.advanceTimersByTimeAsync(10);
    busy.add(panel.busy);
  }
  expect(busy).toEqual(new Set([true, false]));
  await Promise.all([app.unmount(), vi.advanceTimersByTimeAsync(1000)]);
});

test('a panel that cannot be opened at all rejects, and leaves nothing running', async () => {
  const panel = Object.assign(bench(), { plugged: false });
  const listeners = process.listenerCount('SIGTERM');
  await expect(render(<Counter />, { module, transport: panel.transport }).ready).rejects.toThrow('0x27');
  expect([vi.getTimerCount(), process.listenerCount('SIGTERM')]).toEqual([0, listeners]);
});

test('a link that breaks while it is being reopened is tried again', async () => {
  const panel = bench();
  const app = render(<Counter />, { module, transport: panel.transport, heal: false });
  await app.ready;
  const { open } = panel.transport;
  vi.spyOn(panel.transport, 'open').mockImplementationOnce((host) =>
    open(host).then(() => host.lost(new Error('Reset.'))),
  );
  panel.host.lost(new Error('Unplugged.'));
  await vi.advanceTimersByTimeAsync(1000);
  expect(panel.opens).toHaveLength(3);
  await app.unmount();
});

test('unmounting sends the last frame, releases the transport and stops every timer', async () => {
  const panel = bench();
  const app = render(<Text>A</Text>, { module, transport: panel.transport });
  await app.ready;
  app.rerender(
    <Text blink wrap="marquee">
      Goodbye for now, friend
    </Text>,
  );
  await app.unmount();
  expect([panel.row(), panel.host, vi.getTimerCount()]).toEqual(['Goodbye for now,', undefined, 0]);
});

test('an idle app on the emulator has no timer', async () => {
  const app = render(<Counter />, { module });
  await app.ready;
  expect(vi.getTimerCount()).toBe(0);
  await app.unmount();
});
