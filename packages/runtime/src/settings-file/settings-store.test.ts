import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { SettingsStore } from './settings-store.js';

const SAMPLE = fs.readFileSync(new URL('samples/version-1.json', import.meta.url), 'utf8');
let folder;
let file;
let reports;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'nematic-settings-'));
  file = join(folder, 'settings.json');
  reports = [];
  vi.useFakeTimers();
  vi.spyOn(console, 'error').mockImplementation((line) => reports.push(line));
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  fs.rmSync(folder, { recursive: true });
});

/** Mounts, does `work` and unmounts. */
function run(work) {
  const store = new SettingsStore(file);
  const unmount = store.watch(() => {});
  const result = work(store);
  unmount();
  return result;
}
const getAndSet = () => run((store) => [store.get('target', 0), store.set('target', 5, 0)][0]);
const text = () => fs.readFileSync(file, 'utf8');

test.each([
  ['clean', Buffer.from(SAMPLE)],
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le').swap16()],
  ['a comment and a last comma', Buffer.from(SAMPLE.replace('null', 'null, // never'))],
])('the version 1 sample opens: %s', (_, bytes) => {
  fs.writeFileSync(file, bytes);
  const keys = ['target', 'name', 'eco', 'schedule', 'lastService'];
  const values = run((store) => keys.map((key) => store.get(key, null)));
  expect(values).toEqual([21.5, 'Küche', true, [{ at: '06:30', target: 21 }], null]);
  expect([reports, fs.readFileSync(file)]).toEqual([[], bytes]);
});

test('all that the app did not set stays letter for letter, even if it came while the app ran', () => {
  const other =
    '{"version":1,"note":[1.0],"values":{"__proto__":{"a":1},"serial":12345678901234567890,/* °C */"target":1}}';
  fs.writeFileSync(file, SAMPLE);
  run((store) => {
    store.set('target', 2, 0);
    fs.writeFileSync(file, other);
  });
  expect(text()).toBe(other.replace('"target":1', '"target":2'));
  expect(run((store) => [store.get('__proto__', {}), store.get('constructor', 'x')])).toEqual([{ a: 1 }, 'x']);
});

test('any JSON under any key comes back', () => {
  const key = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', '\ufffd', '\r', '\u2028'));
  fc.assert(
    fc.property(key, fc.jsonValue({ stringUnit: 'binary' }), (name, value) => {
      run((store) => store.set(name, [name, value], []));
      expect(JSON.stringify(run((store) => store.get(name, [])))).toBe(JSON.stringify([name, value]));
    }),
    { seed: 1, numRuns: 60 },
  );
  expect(reports).toEqual([]);
});

test.each([
  [SAMPLE.slice(0, 50), 'line 4'],
  ['', 'it is empty'],
  [Buffer.alloc(512), 'line 1'],
  [Buffer.from(SAMPLE, 'latin1'), 'line 5 is not UTF-8'],
  ['[1]', 'not a JSON object'],
  ['{"version":"1","values":{}}', '"version" is not 1'],
  ['{"version":1,"values":[]}', '"values" is not an object'],
  ['['.repeat(200_000), 'nested more than 64 deep'],
])('damaged file %# is kept beside earlier ones, and reported', (content, why) => {
  fs.writeFileSync(file, content);
  fs.writeFileSync(`${file}.damaged-1`, 'earlier');
  expect(getAndSet()).toBe(0);
  expect(fs.readFileSync(`${file}.damaged-2`).equals(Buffer.from(content))).toBe(true);
  expect(fs.readFileSync(`${file}.damaged-1`, 'utf8')).toBe('earlier');
  expect(reports).toEqual([expect.stringContaining(why)]);
  expect(getAndSet()).toBe(5);
});

test('a file damaged while the app runs is kept too, and what was read from it is written again', () => {
  fs.writeFileSync(file, SAMPLE);
  run((store) => {
    store.set('target', 2, 0);
    fs.writeFileSync(file, '{"vers');
  });
  expect([text(), fs.readFileSync(`${file}.damaged-1`, 'utf8')]).toEqual([SAMPLE.replace('21.5', '2'), '{"vers']);
});

test.each([
  ['{"version":2,"values":{"target":1}}', 'it is of version 2'],
  ['{"editor.fontSize":12}', "another program's"],
  [SAMPLE + ' '.repeat(4 * 2 ** 20), 'larger than 4 MB'],
])('file %# is not for this version to change, and is left alone', (content, why) => {
  fs.writeFileSync(file, content);
  expect(getAndSet()).toBe(0);
  expect([text() === content, fs.readdirSync(folder)]).toEqual([true, ['settings.json']]);
  expect(reports[0]).toContain(why);
});

// Root is never denied, so the refusal is staged.
test.each(['readFileSync', 'accessSync'])(
  'a file whose permissions stop %s is not replaced until they allow',
  (call) => {
    fs.writeFileSync(file, SAMPLE);
    const denied = vi.spyOn(fs, call).mockImplementation(() => {
      throw new Error('EACCES: permission denied');
    });
    const store = new SettingsStore(file);
    store.set('target', 5, 0);
    store.watch(() => {})();
    denied.mockRestore();
    expect([text(), store.get('target', 0)]).toEqual([SAMPLE, 5]);
    expect(reports[0]).toContain('permission denied');
    store.watch(() => {})();
    expect(text()).toBe(SAMPLE.replace('21.5', '5'));
  },
);

test('a value of another type is reported once, stays, and is kept when the app sets its key', () => {
  fs.writeFileSync(file, SAMPLE.replace('21.5', '"warm"'));
  expect(run((store) => [store.get('target', 0), store.get('target', 0), store.set('eco', false, true)][0])).toBe(0);
  expect(reports).toEqual([expect.stringMatching(/"target" in .* is a string, but the app expects a number/)]);
  expect(JSON.parse(text()).values.target).toBe('warm');
  getAndSet();
  fs.writeFileSync(file, text().replace('"target": 5', '"target": [5]'));
  getAndSet();
  expect(JSON.parse(text())).toMatchObject({ values: { target: 5 }, replaced: { target: 'warm', 'target (2)': [5] } });
});

test('a link stays a link, even to a file that is not there yet, and the mode is kept', () => {
  const target = join(folder, 'data', 'real.json');
  fs.symlinkSync(join('data', 'real.json'), file);
  getAndSet();
  fs.chmodSync(target, 0o640);
  run((store) => store.set('target', 6, 0));
  expect([fs.lstatSync(file).isSymbolicLink(), fs.statSync(target).mode & 0o777]).toEqual([true, 0o640]);
  expect(JSON.parse(fs.readFileSync(target, 'utf8')).values).toEqual({ target: 6 });
});

test('the file is synced before the rename, and the folder after it', () => {
  const steps = [];
  const { renameSync } = fs;
  vi.spyOn(fs, 'fsyncSync').mockImplementation((fd) => steps.push(fs.fstatSync(fd).isFile() ? 'file' : 'folder'));
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => steps.push('rename') && renameSync(from, to));
  getAndSet();
  expect(steps).toEqual(['file', 'rename', 'folder']);
});

const loop = { list: [] };
loop.list.push(loop);
test.each([
  [Number.NaN, null, 'it is NaN'],
  [undefined, null, 'it is undefined'],
  [1n, null, 'it is a bigint'],
  [{ at: [new Date(0)] }, null, 'its .at[0] is a Date'],
  [new Map(), null, 'it is a Map'],
  [{ run() {} }, null, 'its .run is a function'],
  [loop, null, 'its .list[0] is a circular reference'],
  [JSON.parse('['.repeat(65) + ']'.repeat(65)), null, 'nested more than 64 deep'],
  ['x'.repeat(2 ** 20), null, 'above 1 MB'],
  ['5', 0, 'starts as a number, so it cannot become a string'],
])('bad value %# is refused by name, and changes nothing', (value, initial, why) => {
  run((store) => expect(() => store.set('target', value, initial)).toThrow(why));
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('the deepest value that can be set can be read', () => {
  const deep = JSON.parse('['.repeat(64) + ']'.repeat(64));
  run((store) => store.set('deep', deep, []));
  expect([run((store) => store.get('deep', [])), reports]).toEqual([deep, []]);
});
