import { readdirSync, readFileSync } from 'node:fs';
import { findModule } from '@nematic/display';
import { createEmulator, diffPictures, parseTrace, replayTrace } from '@nematic/emulator';
import { decodePbm } from '@nematic/graphics';
import { expect, test } from 'vitest';

const FOLDER = new URL('../../../shared/traces/', import.meta.url);
const read = (file) => readFileSync(new URL(file, FOLDER));

/** The pictures of the `layers` traces hold only one layer, so they have a test of their own. */
const names = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.trace') && !file.includes('layers'))
  .map((file) => file.replace(/\.trace$/, ''));

function replay(name) {
  const trace = parseTrace(String(read(`${name}.trace`)), name);
  const emulator = createEmulator(findModule(trace.module));
  const texts = [];
  const pictures = replayTrace(trace, emulator, () => texts.push(emulator.text?.()));
  return { pictures, texts };
}

test('there are traces of all seven controllers', () => {
  expect(new Set(names.map((name) => name.split('-')[1]))).toEqual(
    new Set(['hd44780', 'ks0108', 's1d13700', 'sh1106', 'ssd1306', 'st7565', 'st7920']),
  );
});

test.each(names)('%s replays dot for dot', (name) => {
  const expected = decodePbm(read(`${name}.pbm`), name);
  const { pictures } = replay(name);
  expect(pictures).toHaveLength(expected.length);
  for (const [index, picture] of pictures.entries()) {
    expect(diffPictures(expected[index], picture), `frame ${index}`).toBe('');
  }
});

test.each(names.filter((name) => name.includes('hd44780')))('%s replays with the intended text', (name) => {
  const frames = String(read(`${name}.txt`)).split('\f\n');
  expect(replay(name).texts).toEqual(frames.map((frame) => frame.split('\n').filter(Boolean)));
});
