import { readFileSync } from 'node:fs';
import { findModule } from '@nematic/display';
import { createEmulator, diffPictures, parseTrace, replayTrace } from '@nematic/emulator';
import { decodePbm } from '@nematic/graphics';
import { expect, test } from 'vitest';

/** One driver leaves a flashing cursor on, which its pictures leave out. */
const CURSOR_DARK_NS = 400e6;

const read = (file: string) => readFileSync(new URL(`../../../shared/traces/${file}`, import.meta.url));

test.each([
  'cafelogic-s1d13700-320x240-layers',
  'lcdproc-s1d13700-320x240-layers-6x10',
  'lcdproc-s1d13700-320x240-layers-8x8',
])('%s gives its graphics layer and its text, and the glass shows their XOR', (name) => {
  const trace = parseTrace(read(`${name}.trace`).toString(), name);
  const graphics = decodePbm(read(`${name}.pbm`), name);
  const texts = read(`${name}.txt`).toString().split('\f\n');
  const violations = [];
  const emulator = createEmulator(findModule('s1d13700-320x240'), { onViolation: (found) => violations.push(found) });

  const pictures = replayTrace(trace, emulator, (index) => {
    const [{ picture: letters }, { picture: drawing }] = emulator.planes();
    expect(diffPictures(graphics[index], drawing)).toBe('');
    expect(`${emulator.text().join('\n')}\n`).toBe(texts[index]);
    drawing.draw(letters, 0, 0, 'invert');
    expect(diffPictures(drawing, emulator.picture(CURSOR_DARK_NS))).toBe('');
  });
  expect([pictures.length, graphics.length, texts.length]).toEqual([3, 3, 3]);
  expect(violations).toEqual([]);
});
