import { Box, Button, ScrollView, Text, useFocus } from 'nematic';
import { renderTest } from 'nematic/testing';
import { expect, test, vi } from 'vitest';

const module = 'hd44780-16x2';
const lines = (count, name = 'L') => <Text>{Array.from({ length: count }, (_, at) => name + at).join('\n')}</Text>;
const words = (screen) => screen.text().replace(/\s+/g, ' ').trim();

function Stop({ name }) {
  const { ref, focused } = useFocus();
  return (
    <Box ref={ref}>
      <Text>{focused ? `>${name}` : name}</Text>
    </Box>
  );
}
const stops = (names) => [...names].map((name) => <Stop key={name} name={name} />);

async function walk(screen, keys) {
  const seen = [];
  for (const key of keys) {
    await screen.press(key);
    seen.push(words(screen));
  }
  return seen;
}

test('keys scroll a line, arrows show what is hidden, and the focus leaves at the end', async () => {
  const screen = await renderTest(
    <>
      <ScrollView height="2lh">{lines(4)}</ScrollView>
      <Stop name="x" />
    </>,
    { module: 'hd44780-20x4' },
  );
  expect(await walk(screen, ['cw', 'type:8', 'down', 'up', 'ccw'])).toEqual([
    'L1 ↑ L2 ↓ x',
    'L2 ↑ L3 x',
    'L2 ↑ L3 >x',
    'L2 ↑ L3 x',
    'L1 ↑ L2 ↓ x',
  ]);
});

test('content that fits shows no bar and takes no focus', async () => {
  const screen = await renderTest(
    <>
      <ScrollView>{lines(1)}</ScrollView>
      <Stop name="x" />
    </>,
    { module },
  );
  expect(words(screen)).toBe('L0 >x');
});

test("an app's own focused widget stays in view, also when others arrive above it", async () => {
  const screen = await renderTest(<ScrollView>{stops('abcd')}</ScrollView>, { module });
  expect(await walk(screen, ['down', 'down', 'down', 'up', 'up'])).toEqual([
    'a >b ↓',
    'b ↑ >c ↓',
    'c ↑ >d',
    '>c ↑ d',
    '>b ↑ c ↓',
  ]);
  await screen.rerender(<ScrollView>{stops('xyzabcd')}</ScrollView>);
  expect(words(screen)).toContain('>b');
});

test('text before, between and after the stops is never skipped, in either direction', async () => {
  const view = (
    <ScrollView>
      {lines(5, 'A')}
      <Stop name="x" />
      {lines(5, 'B')}
      <Stop name="y" />
      {lines(5, 'C')}
    </ScrollView>
  );
  const screen = await renderTest(view, { module });
  const all = ['>x', '>y', ...[...'ABC'].flatMap((name) => [0, 1, 2, 3, 4].map((at) => name + at))];
  for (const key of ['cw', 'ccw']) {
    const seen = words(screen) + (await walk(screen, Array(18).fill(key)));
    expect(all.filter((line) => !seen.includes(line))).toEqual([]);
  }
});

test('select brings a hidden button into view before it presses it', async () => {
  const onSelect = vi.fn();
  const screen = await renderTest(
    <ScrollView>
      {lines(9)}
      <Button label="Agree" onSelect={onSelect} />
    </ScrollView>,
    { module },
  );
  await screen.press('select');
  expect(screen.text()).toContain('>Agree');
  expect(onSelect).not.toHaveBeenCalled();
  await screen.press('select');
  expect(onSelect).toHaveBeenCalledOnce();
});

test('it follows a drag, stops at the end, and steps back when the content shrinks', async () => {
  const screen = await renderTest(<ScrollView>{lines(30)}</ScrollView>, { module: 'pg320240' });
  await screen.press('drag:100x200:100x40');
  expect(words(screen)).toMatch(/^L10 .* L24$/);
  await screen.press('drag:100x200:100x40');
  expect(words(screen)).toMatch(/^L15 .* L29$/);
  await screen.rerender(<ScrollView>{lines(16)}</ScrollView>);
  expect(words(screen)).toMatch(/^L1 .* L15$/);
});
