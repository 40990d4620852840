import { BigDigits, Box, Text } from 'nematic';
import { renderTest } from 'nematic/testing';
import { expect, test } from 'vitest';
import { splitRuns } from './digits/segments.js';

test('builds digits on two rows from blocks and bars', async () => {
  const screen = await renderTest(<BigDigits value="21.5°C" />, { module: 'hd44780-16x2' });
  expect(screen.text().split('\n')).toEqual([
    '==█ ▀█  █==°C', //
    '█▄▄ ▄█▄.▄▄█',
  ]);
});

test('grows to four rows', async () => {
  const screen = await renderTest(<BigDigits value="3:48" flex={1} align="right" />, { module: 'hd44780-20x4' });
  expect(screen.text().split('\n')).toEqual([
    '         ▀▀█ █ █ █▀█',
    '         ▄▄█.█▄█ █▄█',
    '           █.  █ █ █',
    '         ▄▄█   █ █▄█',
  ]);
});

test('narrows to one cell a digit on 8x2', async () => {
  const screen = await renderTest(<BigDigits value="21.5°C" />, { module: 'pc0802' });
  expect(screen.text()).toBe('21 5°C\n  .');
  expect(screen.picture().get(3, 12)).toBe(false);
  expect(screen.picture().get(0, 12)).toBe(true);
  expect(screen.warnings).toEqual([]);
});

test.each([
  ['hd44780-40x2', '0123456789'],
  ['pc4004', '0123456789'],
  ['hd44780-16x2', '-0123456789:0.1'],
])('fits every digit in the glyphs of %s, with no block in the ROM', async (module, value) => {
  const screen = await renderTest(<BigDigits value={value} flex={1} />, { module, settings: { rom: 'common' } });
  expect(screen.text().split('\n').at(-1)).not.toContain('0');
  expect(screen.picture().toArt().split('\n').at(-1)).toContain('####');
  expect(screen.warnings).toEqual([]);
});

test('is ordinary text where no digits fit', async () => {
  expect((await renderTest(<BigDigits value={21.5} />, { module: 'hd44780-16x1' })).text()).toBe('21.5');
  expect((await renderTest(<BigDigits value="Off" />, { module: 'pc0802' })).text()).toBe('Off\n');
});

test('draws seven segments on a graphic module', async () => {
  const screen = await renderTest(<BigDigits value="8.2" height={14} />, { module: 'pg12864wrm' });
  screen.expectPicture(`
    ..###..........###....
    ..###..........###....
    ##...##...........##..
    ##...##...........##..
    ##...##...........##..
    ..###..........###....
    ..###..........###....
    ##...##......##.......
    ##...##......##.......
    ##...##......##.......
    ##...##......##.......
    ..###....##....###....
    ..###....##....###....
    ......................`);
});

test('takes only its own width in a row', async () => {
  const row = (
    <Box flexDirection="row">
      <BigDigits value={7} />
      <Text>|</Text>
    </Box>
  );
  expect((await renderTest(row, { module: 'hd44780-16x2' })).text()).toBe('▀▀█|\n  █');
});

test.each([Number.NaN, Infinity, undefined])('shows %d as dashes', async (value) => {
  expect((await renderTest(<BigDigits value={value} />, { module: 'pg12864wrm' })).text()).toBe('--');
});

test.each([
  ['-18.5°C', ['-18.5']],
  [' 9:05 p.m.', [' 9:05']],
  ['--:--', ['--:--']],
  ['3 of 12', ['3', '12']],
  ['Stand-by', []],
])('finds the numbers in "%s"', (reading, numbers) => {
  const runs = splitRuns(reading);
  expect(runs.filter((run) => run.large).map((run) => run.text)).toEqual(numbers);
  expect(runs.map((run) => run.text).join('')).toBe(reading);
});
