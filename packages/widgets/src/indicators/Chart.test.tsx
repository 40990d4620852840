import { Chart, Sparkline } from 'nematic';
import { renderTest } from 'nematic/testing';
import { describe, expect, test } from 'vitest';
import { planAxis } from './chart/axis.js';

const graphic = { module: 'pg12864wrm' };

describe('Sparkline', () => {
  test('joins its readings and leaves gaps open', async () => {
    const screen = await renderTest(
      <Sparkline data={[0, 2, 0, null, 1, Number.NaN, 2, 2]} width={15} height={4} />,
      graphic,
    );
    screen.expectPicture(`
      ..#.........###.
      .#.#....#.......
      #...#...........
      ................`);
  });

  test('stands its bars on zero', async () => {
    const screen = await renderTest(<Sparkline type="bars" data={[2, -1, 1]} width={9} height={5} />, graphic);
    screen.expectPicture(`
      ##.......
      ##....##.
      ##.##.##.
      ...##....`);
  });

  test('puts a flat series in the middle', async () => {
    const screen = await renderTest(<Sparkline data={[7, 7, 7]} width={4} height={4} />, graphic);
    screen.expectPicture('....\n####\n....');
  });

  test('keeps one spike in a million readings', async () => {
    const data = new Float32Array(1_000_000);
    data[600_001] = 5;
    const screen = await renderTest(<Sparkline data={data} width={4} height={4} />, graphic);
    screen.expectPicture('..#.\n..#.\n####');
  });

  test('shows seven heights on a character module', async () => {
    const screen = await renderTest(<Sparkline data={[1, 2, 3, 4, Number.NaN, 5, 6, 7]} />, { module: 'pc0802' });
    expect(screen.text()).toBe('▁▂▃▄ ▅▆▇\n');
    expect(screen.warnings).toEqual([]);
  });
});

describe('Chart', () => {
  test('labels its ends on a character module, where there is room', async () => {
    const chart = <Chart data={[10, 20, 30, 40, 50, 60, 80]} />;
    const wide = await renderTest(chart, { module: 'hd44780-16x2' });
    expect(wide.text()).toBe('80        ▂▂▄▄██\n10▂▂▄▄▆▆████████');
    const narrow = await renderTest(<Chart data={[100, 800]} />, { module: 'pc0802' });
    expect(narrow.text()).toBe('    ████\n▂▂▂▂████');
    expect([...wide.warnings, ...narrow.warnings]).toEqual([]);
  });

  test('on cells, where no target is drawn, it does not stretch the scale', async () => {
    const screen = await renderTest(<Chart data={[10, 80]} target={500} />, { module: 'hd44780-16x2' });
    expect(screen.text()).toMatch(/^80 .*\n10/);
  });

  test('draws axes, a scale and a grid', async () => {
    const screen = await renderTest(<Chart data={[0, 1]} type="bars" width={20} height={13} />, graphic);
    screen.expectPicture(`
      .#...##...#...#####.
      ##....#.......#####.
      .#....#.......#####.
      .#....#.......#####.
      ###...#.......#####.
      ......#.......#####.
      ......#.......#####.
      ......#.......#####.
      ###...#.......#####.
      #.#...#.......#####.
      #.#...#.......#####.
      #.#...######..#####.
      ###..###############`);
  });

  test.each([
    [{ min: 16.6, max: 23.4 }, {}, 4, ['16', '18', '20', '22', '24']],
    [{ min: -0.02, max: 0.29 }, {}, 4, ['-0.1', '0.0', '0.1', '0.2', '0.3']],
    [{ min: 3, max: 97 }, { min: 3, max: 97 }, 2, ['3', '97']],
    [{ min: 0, max: 260 }, { min: 0, max: 260 }, 3, ['0', '100', '200']],
  ])('divides %o into round steps', (range, fixed, most, labels) => {
    expect(planAxis(range, fixed, most).ticks.map(({ label }) => label)).toEqual(labels);
  });
});

const AWKWARD = [
  [],
  [5],
  [3, 3],
  [Number.NaN, null],
  [Infinity, 1],
  [-1.7e308, 1.7e308],
  [0, 5e-324],
  [1e21, 1e21 + 2e5],
  [1.7e308],
];

test.each(['pc0802', 'hd44780-20x4', 'pg12864wrm'])('no series or range makes a plot fail on %s', async (module) => {
  const screen = await renderTest(null, { module });
  for (const data of AWKWARD) {
    for (const props of [
      {},
      { type: 'bars', labels: ['', 'b'] },
      { min: 9, max: 2, target: Number.NaN },
      { max: Number.NaN, height: 1, width: 1 },
    ]) {
      await screen.rerender(<Chart data={data} {...props} />);
      await screen.rerender(<Sparkline data={data} {...props} />);
    }
  }
  expect(screen.warnings).toEqual([]);
});
