import { Box, Gauge, ProgressBar } from 'nematic';
import { renderTest } from 'nematic/testing';
import { describe, expect, test } from 'vitest';

describe('ProgressBar', () => {
  test('fills its frame in proportion', async () => {
    const screen = await renderTest(<ProgressBar value={15} min={10} max={20} width={16} />, { module: 'pg12864wrm' });
    screen.expectPicture(`
      .##############..
      #..............#.
      #.######.......#.
      #.######.......#.
      #.######.......#.
      #..............#.
      .##############..
      .................`);
  });

  test.each([
    [0, '--------'],
    [0.01, '▎-------'],
    [45, '███▋----'],
    [99.99, '███████▊'],
    [100, '████████'],
    [1e308, '████████'],
    [-Infinity, '--------'],
    [Number.NaN, '--------'],
  ])('shows %d on a ROM with no block as %s', async (value, bar) => {
    const screen = await renderTest(<ProgressBar value={value} />, { module: 'pc0802' });
    expect(screen.text()).toBe(`${bar}\n`);
    expect(screen.warnings).toEqual([]);
  });

  test.each(['A00', 'A02', 'common'])('fits any number of bars in the glyphs of ROM %s', async (rom) => {
    const bars = [1, 7, 13, 19, 25, 31, 37, 50].map((value) => (
      <ProgressBar key={value} value={value} max={50} width="10ch" />
    ));
    const screen = await renderTest(
      <Box flexDirection="row" flexWrap="wrap">
        {bars}
      </Box>,
      { module: 'hd44780-20x4', settings: { rom } },
    );
    expect(screen.text().split('\n')[3]).toBe('███████▍--██████████');
    expect(screen.warnings).toEqual([]);
  });

  test('lands on whole cells when its box does not', async () => {
    const screen = await renderTest(<ProgressBar value={100} marginLeft={7} width={23} />, { module: 'pc0802' });
    expect(screen.text()).toBe(' ████\n');
  });
});

describe('Gauge', () => {
  const fan = (props) => <Gauge label="Fan" unit="%" value={50} {...props} />;

  test.each([
    ['pc0802', {}, 'Fan  50%\n████----'],
    ['hd44780-16x1', {}, 'Fan ███▋---  50%'],
    ['pc0802', { height: '1lh' }, 'Fan  50%\n'],
    ['pc0802', { value: Number.NaN }, 'Fan   --\n--------'],
    ['pc0802', { value: 140 }, 'Fan 140%\n████████'],
    ['pc0802', { value: -0.2 }, 'Fan   0%\n--------'],
  ])('is a number and a bar on %s with %o', async (module, props, text) => {
    const screen = await renderTest(fan(props), { module });
    expect(screen.text()).toBe(text);
    expect(screen.warnings).toEqual([]);
  });

  test('fills its dial clockwise, round the number', async () => {
    const screen = await renderTest(fan({ value: 25, width: 61, height: 55 }), { module: 'pg12864wrm' });
    const bands = () => [screen.picture().get(4, 29), screen.picture().get(56, 29)];
    expect(screen.text().split(/\s+/).filter(Boolean)).toEqual(['25', '%', 'Fan']);
    expect(bands()).toEqual([true, false]);
    await screen.rerender(fan({ value: 95, width: 61, height: 55 }));
    expect(bands()).toEqual([true, true]);
  });

  test('becomes a bar where a dial has no room', async () => {
    const screen = await renderTest(fan({ height: 16, width: '10ch' }), { module: 'pg12864wrm' });
    expect(screen.text()).toBe('Fan    50%');
  });
});
