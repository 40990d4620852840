import { Bitmap, Box, Text } from 'nematic';
import { renderTest } from 'nematic/testing';
import { createRef } from 'react';
import { expect, test } from 'vitest';

const show = async (element, module = 'hd44780-8x2') => (await renderTest(element, { module })).text();

test('text wraps at words, or is truncated, or is cut', async () => {
  expect(await show(<Text>Hello big world</Text>)).toBe('Hello\nbig');
  expect(await show(<Text wrap="truncate">Hello big world</Text>)).toBe('Hello b…\n');
  expect(await show(<Text wrap="clip">Hello big world</Text>)).toBe('Hello bi\n');
});

test('each line is aligned by itself, on whole cells', async () => {
  expect(await show(<Text align="center">{'abc\nab'}</Text>)).toBe('  abc\n   ab');
  expect(await show(<Text align="right">{'abc\nab'}</Text>)).toBe('     abc\n      ab');
});

test('text lands on cells wherever its box is', async () => {
  const screen = await renderTest(
    <Text marginLeft={7} marginTop={5}>
      Hi
    </Text>,
    { module: 'hd44780-8x2' },
  );
  expect(screen.text()).toBe('\n Hi');
  expect(screen.warnings).toEqual([]);
});

test('in a row, text gives way to a neighbour that will not', async () => {
  const row = (
    <Box flexDirection="row">
      <Text wrap="clip">Temperature</Text>
      <Text flexShrink={0}> 21</Text>
    </Box>
  );
  expect(await show(row)).toBe('Tempe 21\n');
});

test('nested text flows as one paragraph, and styles only its part', async () => {
  const screen = await renderTest(
    <Text>
      {1}
      <Text inverse> </Text>
      {2}
    </Text>,
    { module: 'pg12864wrm' },
  );
  expect(screen.text()).toBe('1 2');
  screen.expectPicture('######\n'.repeat(8), { x: 6, y: 0 });
});

test('a marquee rests, brings its end into view, and starts again', async () => {
  const screen = await renderTest(<Text wrap="marquee">0123456789</Text>, { module: 'hd44780-8x2' });
  const seen = [];
  for (let step = 0; step < 10; step++) {
    seen.push(screen.text()[0]);
    await screen.wait(300);
  }
  expect(seen.join('')).toBe('0000122220');
});

test('a marquee that fits costs nothing', async () => {
  const screen = await renderTest(<Text wrap="marquee">Fits</Text>, { module: 'hd44780-8x2' });
  expect(await screen.wait(10_000)).toBe(0);
});

test('wide characters leave the border straight', async () => {
  const glyph = (advance) => ({ bitmap: new Bitmap(0, 0), left: 0, top: 0, advance });
  const font = { name: 'test', lineHeight: 2, ascent: 2, charWidth: 8, glyph: (text) => glyph(text === 'こ' ? 16 : 8) };
  const ref = createRef();
  const screen = await renderTest(
    <Box borderWidth={1} alignSelf="flex-start">
      <Text ref={ref} font={font}>
        {'aこb\naaaa'}
      </Text>
    </Box>,
    { module: 'pg12864wrm' },
  );
  expect(ref.current.rect.width).toBe(32);
  screen.expectPicture('#.\n'.repeat(6), { x: 33, y: 0 });
});

test.each(['hd44780-8x2', 'pg12864wrm'])('blinking text comes and goes on %s', async (module) => {
  const screen = await renderTest(
    <Text>
      A<Text blink>B</Text>
    </Text>,
    { module },
  );
  const lit = screen.picture();
  await screen.wait(700);
  screen.expectPicture((await renderTest(<Text>A</Text>, { module })).picture());
  await screen.wait(400);
  screen.expectPicture(lit);
});

test('a character module underlines with its hardware cursor', async () => {
  const screen = await renderTest(
    <Text>
      A<Text cursor>BC</Text>
    </Text>,
    { module: 'hd44780-8x2' },
  );
  screen.expectPicture('.....#####.....', { x: 0, y: 7 });
});

test('control characters never reach the panel', async () => {
  expect(await show(<Text>{'a\u0001\u001b[2J'}</Text>)).not.toMatch(/[^\P{Cc}\n]|[₀-₇]/u);
});

test.each([
  ['a letter that the font lacks', 'Việt Ａ１', 'Viet A1'],
  ['the micro sign, past eight glyphs', 'ΔΞΨΛδξψλ 5µm', 'ΔΞΨΛδξψλ 5um'],
  ['degrees Celsius, past eight glyphs', 'ΔΞΨΛδξψλ 5℃', 'ΔΞΨΛδξψλ 5C'],
])('on a character module %s is drawn as its plain form', async (_, given, plain) => {
  const options = { module: 'hd44780-16x2', settings: { rom: 'common' } };
  const screen = await renderTest(<Text>{given}</Text>, options);
  screen.expectPicture((await renderTest(<Text>{plain}</Text>, options)).picture());
});
