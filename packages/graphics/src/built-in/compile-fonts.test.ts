import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { PackedFont } from './packed-font.js';

const script = fileURLToPath(new URL('../../../../scripts/compile-fonts.mjs', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'nematic-fonts-'));
const output = join(folder, 'out.ts');
afterAll(() => rmSync(folder, { recursive: true }));

const SOURCE = `nematic-font 1
height 3
ascent 3
width 3
gap 1
glyphs 0   e   e.base U+0301
       ### ##. ...    ..#
       #.# ##. #..    ...
       ### ##. ##.    ...
compose é
same O=0
`;

function compile(source) {
  writeFileSync(join(folder, 'a.font'), source);
  return spawnSync(process.execPath, [script, '.', output], { cwd: folder, encoding: 'utf8' });
}

function load(source) {
  expect(compile(source)).toMatchObject({ status: 0, stderr: '' });
  return new PackedFont('a', JSON.parse(/\{.*\}/s.exec(readFileSync(output, 'utf8'))[0]).a);
}

it('compiles drawn, composed and shared glyphs', () => {
  const font = load(SOURCE);
  expect([...'eéO'].map((one) => font.glyph(one).bitmap.toArt())).toEqual([
    '##.\n##.\n##.',
    '..#\n#..\n##.',
    '###\n#.#\n###',
  ]);
  expect(font.glyph('e').advance).toBe(4);
});

it('trims the glyphs of a proportional font', () => {
  expect(load(`${SOURCE}proportional`).glyph('e').advance).toBe(3);
});

it('reads a file saved on Windows alike, and then leaves its output untouched', () => {
  compile(SOURCE);
  const before = statSync(output).mtimeMs;
  expect(compile(Buffer.from(`\ufeff${SOURCE.replaceAll('\n', '\r\n')}`, 'utf16le')).status).toBe(0);
  expect(statSync(output).mtimeMs).toBe(before);
});

it.each([
  ['font 1', 'font 2', 'a.font:1: Only files that begin "nematic-font 1" can be read.'],
  ['#.# ##.', '#.# ##', 'a.font:8: "e" is 2 dots wide here. Draw 3.'],
  ['#.# ##.', '#.# #x.', 'a.font:8: "e" has the row "#x.". Use only . and #.'],
  ['height 3', 'height 4', 'a.font:6: These glyphs have 3 rows. Draw 4.'],
  ['compose é', 'compose è', 'a.font:10: This needs "\u0300" (U+0300), which the font lacks. Draw it.'],
  ['O=0', 'e=0', 'a.font:11: "e" is already defined at a.font:6. Remove one of the two.'],
  ['O=0', 'O=O', 'a.font:11: "O" is defined by itself. Draw it.'],
])('names the line when %j becomes %j', (from, to, message) => {
  expect(compile(SOURCE.replace(from, to))).toMatchObject({ status: 1, stderr: `${message}\n` });
});
