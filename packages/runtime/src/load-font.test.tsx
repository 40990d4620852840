import { createRequire } from 'node:module';
import { Text } from '@nematic/renderer';
import { use } from 'react';
import { expect, test } from 'vitest';
import { loadFont } from './load-font.js';
import { renderTest } from './testing.js';

const module = 'ks0108-128x64';
const dejaVu = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
const bdf = (...letters) =>
  new TextEncoder().encode(
    `STARTFONT 2.1\nFONTBOUNDINGBOX 6 7 0 0\n${letters
      .map((letter) => `STARTCHAR ${letter}\nENCODING ${letter.codePointAt(0)}\nBITMAP\n${'80\n'.repeat(7)}ENDCHAR\n`)
      .join('')}ENDFONT\n`,
  );

test('text is drawn in an outline font at the size asked for', async () => {
  const font = await loadFont(dejaVu, { size: 9 });
  const screen = await renderTest(<Text font={font}>HI</Text>, { module });
  screen.expectPicture(
    `
    .#...#..#..
    .#...#..#..
    .#...#..#..
    .#####..#..
    .#...#..#..
    .#...#..#..
    .#...#..#..`,
    { x: 0, y: font.ascent - 7 },
  );
});

test('a character that a loaded font lacks keeps its place and leaves a mark', async () => {
  const screen = await renderTest(<Text font={await loadFont(bdf('A', 'B'))}>A中B</Text>, { module });
  const rows = screen.picture().toArt().split('\n').slice(0, 7);
  expect(rows.map((row) => row.slice(12, 19))).toEqual(Array(7).fill('#......'));
  expect(rows.map((row) => row.slice(6, 12)).join('')).toContain('#');
});

test('a test waits for a font that is still loading', async () => {
  const loading = loadFont(dejaVu, { size: 9 });
  const App = () => <Text font={use(loading)}>Ready</Text>;
  expect((await renderTest(<App />, { module })).text()).toContain('Ready');
});

test('a file that is no font is refused by name', async () => {
  await expect(loadFont(new URL('./read-source.ts', import.meta.url))).rejects.toThrow('read-source.ts is not a font');
});

test('a bare size is refused, not taken for the default', async () => {
  await expect(loadFont(dejaVu, 16)).rejects.toThrow('Write loadFont(source, { size: 16 })');
});
