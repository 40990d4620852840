import { Box, Canvas, Text } from 'nematic';
import { renderTest } from 'nematic/testing';
import { Component } from 'react';
import { expect, test, vi } from 'vitest';

const frame = (painter) => painter.rect(0, 0, painter.width, painter.height);

test('is as large as layout makes it, and follows a change', async () => {
  const inBox = (width) => (
    <Box width={width} height={3}>
      <Canvas flex={1} draw={frame} />
    </Box>
  );
  const screen = await renderTest(inBox(6), { module: 'pg12864wrm' });
  screen.expectPicture('######.\n#....#.\n######.\n.......');
  await screen.rerender(inBox(3));
  screen.expectPicture('###....\n#.#....\n###....\n.......');
});

test('does not draw while it has no room', async () => {
  const draw = vi.fn();
  await renderTest(<Canvas width={0} draw={draw} />, { module: 'pg12864wrm' });
  expect(draw).not.toHaveBeenCalled();
});

test('hands an error in the drawing to a boundary', async () => {
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render = () => (this.state.error ? <Text>{this.state.error.message}</Text> : this.props.children);
  }
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const draw = () => {
    throw new Error('No data');
  };
  const screen = await renderTest(
    <Boundary>
      <Canvas draw={draw} />
    </Boundary>,
    { module: 'pg12864wrm' },
  );
  logged.mockRestore();
  expect(screen.text()).toBe('No data');
});

test('draws on up to eight cells of a character module, and writes its alt on more', async () => {
  const disc = (width) => <Canvas width={width} alt="Level OK" draw={(painter) => painter.circle(9, 7, 7)} />;
  const screen = await renderTest(disc('4ch'), { module: 'pc0802' });
  expect([screen.picture().get(9, 0), screen.picture().get(2, 7), screen.picture().get(9, 7)]).toEqual([
    true,
    true,
    false,
  ]);
  await screen.rerender(disc('8ch'));
  expect(screen.text()).toBe('Level OK\n');
  expect(screen.warnings).toEqual([]);
});
