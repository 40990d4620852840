import { Blink, Box, Icon, Spinner, Text } from 'nematic';
import { renderTest } from 'nematic/testing';
import { describe, expect, test } from 'vitest';
import { builtInIcon, STAND_INS } from './icons/built-in-icon.js';

describe('Icon', () => {
  test.each([
    [false, 5, 8],
    [true, 16, 16],
  ])('has a picture of its own for each name (large: %s)', (large, width, height) => {
    const icons = Object.keys(STAND_INS).map((name) => builtInIcon(name, large));
    for (const icon of icons) expect(icon).toMatchObject({ width, height });
    expect(new Set(icons.map((icon) => icon.toArt())).size).toBe(icons.length);
  });

  test('takes one cell of a character module', async () => {
    const screen = await renderTest(
      <Box flexDirection="row">
        <Icon name="bell" />
        <Text>On</Text>
      </Box>,
      { module: 'pc0802' },
    );
    screen.expectPicture('..#..\n.###.\n.###.\n.###.\n#####\n.....\n..#..\n.....');
    expect(screen.text()).toBe('AOn\n');
    expect(screen.warnings).toEqual([]);
  });

  test('doubles small art beside large text, unless it has a large form', async () => {
    const screen = await renderTest(<Icon art={'#.\n.#'} />, { module: 'pg320240' });
    screen.expectPicture('##..\n##..\n..##\n..##');
    await screen.rerender(<Icon art={'#.\n.#'} largeArt="#.#" />);
    screen.expectPicture('#.#.\n....');
  });

  test('lists the names when given a wrong one', async () => {
    await expect(renderTest(<Icon name="toString" />, { module: 'pc0802' })).rejects.toThrow(
      /no icon "toString". Use one of check, cross/,
    );
  });
});

describe('Spinner', () => {
  test.each(['pc0802', 'pg12864wrm', 'pg320240'])('goes round in four pictures on %s', async (module) => {
    const screen = await renderTest(<Spinner />, { module });
    const seen = [];
    for (let phase = 0; phase < 5; phase++) {
      seen.push(screen.picture().toArt());
      await screen.wait(200);
    }
    expect(new Set(seen).size).toBe(4);
    expect(seen[4]).toBe(seen[0]);
    expect(screen.warnings).toEqual([]);
  });

  test('is blank and still while not active', async () => {
    const screen = await renderTest(<Spinner active={false} />, { module: 'pc0802' });
    expect(await screen.wait(1000)).toBe(0);
    expect(screen.text()).toBe('\n');
  });
});

describe('Blink', () => {
  test.each([
    [true, ['Hot 3!', '     !']],
    [false, ['Hot 3!']],
  ])('keeps its room (active: %s)', async (active, rows) => {
    const screen = await renderTest(
      <Box flexDirection="row">
        <Blink active={active}>Hot {3}</Blink>
        <Text>!</Text>
      </Box>,
      { module: 'pc0802' },
    );
    const seen = new Set();
    for (let step = 0; step < 10; step++) {
      seen.add(screen.text().split('\n')[0]);
      await screen.wait(150);
    }
    expect([...seen]).toEqual(rows);
  });
});
