import { Box, Button } from 'nematic';
import { renderTest } from 'nematic/testing';
import { expect, test, vi } from 'vitest';

test('a disabled button is passed by and ignores taps', async () => {
  const [off, on] = [vi.fn(), vi.fn()];
  const buttons = (
    <>
      <Button label="Off" disabled onSelect={off} />
      <Button label="Go" onSelect={on} />
    </>
  );
  const screen = await renderTest(buttons, { module: 'pg320240' });
  await screen.tapText('Off');
  await screen.press('up', 'select');
  await screen.tapText('Go');
  expect([off.mock.calls, on.mock.calls]).toEqual([[], [[], []]]);
});

test('on a character module the brackets tell the state', async () => {
  const row = (
    <Box flexDirection="row">
      <Button label="A" />
      <Button label="B" autoFocus />
      <Button label="C" disabled />
    </Box>
  );
  expect((await renderTest(row, { module: 'hd44780-16x1' })).text()).toBe('[A]>B<(C)');
});

test('on a graphic module it is filled when focused, and keeps its size', async () => {
  const row = (
    <Box flexDirection="row" gap={1}>
      <Button label="-" />
      <Button label="-" />
    </Box>
  );
  (await renderTest(row, { module: 'ks0108-128x64' })).expectPicture(`
    ..############.....############..
    .##############...#............#.
    ################.#..............#
    ################.#..............#
    ################.#..............#
    #####.....######.#....#####.....#
    ################.#..............#
    ################.#..............#
    ################.#..............#
    .##############...#............#.
    ..############.....############..
  `);
});
