import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Text, usePersistentState } from 'nematic';
import { renderTest } from 'nematic/testing';
import { StrictMode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const module = 'hd44780-16x2';
let folder;
let file;
let set;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'nematic-settings-'));
  file = join(folder, 'settings.json');
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  fs.rmSync(folder, { recursive: true });
});

function Setting({ path, name = 'target' }) {
  const [value, setValue] = usePersistentState(name, 180, { file: path });
  set = setValue;
  return <Text>{value}</Text>;
}
const start = () =>
  renderTest(
    <StrictMode>
      <Setting path={file} />
      <Setting path={file} />
    </StrictMode>,
    { module },
  );
const saved = () => JSON.parse(fs.readFileSync(file, 'utf8')).values;
const fail = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

test('components that share a key stay in step, and the value is there at the next start', async () => {
  const screen = await start();
  await screen.act(() => [set((value) => value + 5), set((value) => value + 5)]);
  expect(screen.text()).toBe('190\n190');
  await screen.unmount();
  expect(JSON.parse(fs.readFileSync(file, 'utf8'))).toEqual({ version: 1, values: { target: 190 } });
  expect((await start()).text()).toBe('190\n190');
});

test('an app that changes nothing writes nothing, and leaves no listener', async () => {
  const listeners = () => ['exit', 'SIGTERM'].map((name) => process.listenerCount(name));
  const before = listeners();
  await (await start()).unmount();
  expect(fs.readdirSync(folder)).toEqual([]);
  const screen = await start();
  await screen.act(() => set(1));
  await screen.unmount();
  expect(listeners()).toEqual(before);
});

test('a write waits for 2 s of quiet, but at most 30 s, and is left out if the value is back', async () => {
  const renames = vi.spyOn(fs, 'renameSync');
  const screen = await start();
  for (let second = 1; second <= 65; second++) {
    await screen.act(() => set(second));
    await screen.wait(1000);
    expect(renames).toHaveBeenCalledTimes(Math.floor(second / 30));
  }
  await screen.wait(1000);
  expect([saved().target, renames.mock.calls.length]).toEqual([65, 3]);
  await screen.act(() => [set(66), set(65)]);
  await screen.unmount();
  expect(renames).toHaveBeenCalledTimes(3);
});

test('a full disk is reported once and tried again, and the app goes on', async () => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  const write = vi.spyOn(fs, 'writeFileSync').mockImplementation(fail('ENOSPC'));
  const screen = await start();
  await screen.act(() => set(1));
  await screen.wait(100_000);
  await screen.act(() => set(2));
  expect([screen.text(), fs.readdirSync(folder), write.mock.calls.length]).toEqual(['2\n2', [], 4]);
  expect(report.mock.calls).toEqual([[expect.stringMatching(/Cannot save .*settings.json \(ENOSPC\)/)]]);
  write.mockRestore();
  await screen.wait(30_000);
  expect(saved()).toEqual({ target: 2 });
  await screen.unmount();
});

test('a slow write that is overtaken by the last one does not land after it', async () => {
  let finish;
  vi.spyOn(fs, 'fsync').mockImplementationOnce((_, done) => {
    finish = done;
  });
  const screen = await start();
  await screen.act(() => set(1));
  await screen.wait(2000);
  await screen.act(() => set(2));
  await screen.unmount();
  await screen.act(() => finish(null));
  expect([saved(), fs.readdirSync(folder)]).toEqual([{ target: 2 }, ['settings.json']]);
});

test('a test run with no file named has settings of its own, in memory', async () => {
  fs.writeFileSync(file, '{"version":1,"values":{"target":7}}');
  vi.stubEnv('NEMATIC_SETTINGS', file);
  const screen = await renderTest(<Setting />, { module });
  await screen.act(() => set((value) => value + 1));
  await screen.rerender(null);
  await screen.rerender(<Setting />);
  expect(screen.text().trim()).toBe('181');
  await screen.unmount();
  expect((await renderTest(<Setting />, { module })).text().trim()).toBe('180');
  expect(saved()).toEqual({ target: 7 });
});

test('it follows a change of key, and refuses a missing one', async () => {
  const screen = await renderTest(<Setting name="a" />, { module });
  await screen.act(() => set(1));
  await screen.rerender(<Setting name="b" />);
  expect(screen.text().trim()).toBe('180');
  await expect(screen.rerender(<Setting name="" />)).rejects.toThrow('needs a key first');
});
