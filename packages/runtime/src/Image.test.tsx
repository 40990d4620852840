import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Bitmap } from '@nematic/graphics';
import { Box, Text } from '@nematic/renderer';
import { encode } from 'fast-png';
import { Component } from 'react';
import { afterAll, expect, test } from 'vitest';
import { Image } from './Image.js';
import { loadImage } from './load-image.js';
import { renderTest } from './testing.js';

const module = 'ks0108-128x64';
const folder = mkdtempSync(join(tmpdir(), 'nematic-image-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

class Boundary extends Component {
  state = { error: undefined };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? <Text>{this.state.error.name}</Text> : this.props.children;
  }
}

test('ASCII art and bitmaps are drawn, scaled and inverted', async () => {
  const screen = await renderTest(
    <Box flexDirection="row">
      <Image src={'#.\n.#'} width={4} />
      <Image src={Bitmap.fromArt('##.\n#..')} invert />
      <Image src="#.#" />
    </Box>,
    { module },
  );
  screen.expectPicture(`
    ##....##.#
    ##...##...
    ..##......
    ..##......`);
});

test.each([
  ['a path', (path) => path],
  ['a URL', (path) => pathToFileURL(path)],
  ['pasted PBM text', () => 'P1 3 2\n101\n010'],
  ['pasted XBM text', () => '#define a_width 3\n#define a_height 2\nstatic char a_bits[] = { 0x05, 0x02 };'],
  ['bytes', () => new TextEncoder().encode('P1 3 2 101 010')],
  ['a data: URL', () => `data:image/x-portable-bitmap;base64,${btoa('P1 3 2 101 010')}`],
])('an image given as %s shows with no time passing', async (kind, source) => {
  const screen = await renderTest(<Image src={source(save(`${kind.replace(':', '')}.pbm`, 'P1 3 2 101 010'))} />, {
    module,
  });
  screen.expectPicture('#.#.\n.#..\n....');
});

test('lengths in characters are cells on a character module', async () => {
  const screen = await renderTest(<Image src="#" width="1ch" height="1lh" />, { module: 'hd44780-16x2' });
  screen.expectPicture('#####.\n'.repeat(8));
});

test('white covers what lies beneath, and clear does not', async () => {
  const greyAndAlpha = Uint8Array.of(0, 255, 255, 255, 255, 0, 0, 0);
  const screen = await renderTest(
    <Box>
      <Image src="###" />
      <Box position="absolute">
        <Image src={encode({ width: 4, height: 1, channels: 2, data: greyAndAlpha })} />
      </Box>
    </Box>,
    { module },
  );
  screen.expectPicture('#.#.');
});

test('a new src replaces the picture without a blank frame between', async () => {
  const [first, second] = ['0', '1'].map((last) => save(`bar${last}.pbm`, `P1 40 1 ${'1'.repeat(39)}${last}`));
  const screen = await renderTest(<Image src={first} />, { module });
  // Two for the address and one for the dot. Blanking the bar would take forty.
  expect(await screen.rerender(<Image src={second} />)).toBeLessThanOrEqual(3);
  screen.expectPicture('#'.repeat(40));
});

test('more images than the cache holds can be on screen together', async () => {
  const sources = Array.from({ length: 192 }, (_, at) => new TextEncoder().encode(`P1 #${at}\n2 1 11`));
  const screen = await renderTest(
    <Box flexDirection="row" flexWrap="wrap">
      {sources.map((src) => (
        <Image key={src.join()} src={src} />
      ))}
    </Box>,
    { module },
  );
  screen.expectPicture(`${'#'.repeat(128)}\n`.repeat(3));
});

test('a missing file reaches the error boundary, and is tried again on the next mount', async () => {
  const app = (key) => (
    <Boundary key={key}>
      <Image src={join(folder, 'late.pbm')} />
    </Boundary>
  );
  const screen = await renderTest(app(1), { module });
  expect(screen.text()).toContain('NematicError');
  save('late.pbm', 'P1 2 1 11');
  await screen.rerender(app(2));
  screen.expectPicture('##.');
});

test('with no boundary, the error names the file', async () => {
  await expect(renderTest(<Image src={save('bad.png', 'oops')} />, { module })).rejects.toThrow(
    'bad.png is not an image',
  );
});

test('a file is loaded once, and again when it changes', async () => {
  const path = save('changing.pbm', 'P1 1 1 1');
  const first = loadImage(path, {});
  expect(loadImage(pathToFileURL(path), {})).toBe(first);
  await first;
  save('changing.pbm', 'P1 2 1 01');
  expect((await loadImage(path, {})).bitmap.toArt()).toBe('.#');
});
