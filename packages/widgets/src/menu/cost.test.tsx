import { ActionItem, List, Menu, MenuRow, TextItem, useMenuItem } from 'nematic';
import { renderTest } from 'nematic/testing';
import { Profiler } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import Yoga from 'yoga-layout';

afterEach(() => vi.restoreAllMocks());

const labels = Array.from({ length: 40 }, (_, at) => `${['Target', 'Fan speed', 'Timer'][at % 3]} ${at}`);
const menu = (
  <Menu>
    {labels.map((label) => (
      <ActionItem key={label} label={label} />
    ))}
  </Menu>
);

test.each(['hd44780-20x4', 'pg12864wrm', 'pg320240'])(
  'on %s a key is one commit of two rows, with no layout, even when it scrolls',
  async (module) => {
    const [onCommit, onRow] = [vi.fn(), vi.fn()];
    function Counted({ label }) {
      onRow();
      return <MenuRow item={useMenuItem()} label={label} value="12" />;
    }
    const screen = await renderTest(
      <Profiler id="menu" onRender={onCommit}>
        <Menu>
          {labels.map((label) => (
            <Counted key={label} label={label} />
          ))}
        </Menu>
      </Profiler>,
      { module },
    );
    const layout = vi.spyOn(Yoga.Node.prototype, 'calculateLayout');
    onCommit.mockClear();
    onRow.mockClear();
    await screen.press(...Array(30).fill('down'));
    expect([onCommit, onRow, layout].map((spy) => spy.mock.calls.length)).toEqual([30, 60, 0]);
    await screen.rerender(menu);
    expect(layout).toHaveBeenCalled();
  },
);

test.each([
  // Two markers, each with its address.
  ['hd44780-20x4', 4, 80],
  // Two rows of 124 columns; a scroll must cost far less than the 1,024 bytes of the panel.
  ['pg12864wrm', 2 * 124 + 10, 300],
  // Two rows of 39 cells in the text layer, where their dots would be 1,248 bytes.
  ['pg320240', 2 * 39 + 20, 200],
])('on %s a move takes at most %i writes, and a scroll %i', async (module, move, scroll) => {
  const screen = await renderTest(menu, { module });
  await screen.press(...Array(39).fill('down'), ...Array(39).fill('up'), 'down', 'up');
  expect(await screen.press('down')).toBeLessThanOrEqual(move);
  await screen.press(...Array(20).fill('down'));
  expect((await screen.press(...Array(10).fill('down'))) / 10).toBeLessThanOrEqual(scroll);
});

test.each([100, 100_000])('a key in a list of %i rows asks for three rows at most', async (count) => {
  const renderRow = vi.fn((index) => `Row ${index}`);
  const screen = await renderTest(<List count={count} renderRow={renderRow} />, { module: 'pg12864wrm' });
  expect(new Set(renderRow.mock.calls.map(([index]) => index)).size).toBeLessThanOrEqual(9);
  renderRow.mockClear();
  await screen.press(...Array(30).fill('down'));
  expect(renderRow.mock.calls.length).toBeLessThanOrEqual(3 * 30);
});

test.each(['hd44780-16x2', 'pg12864wrm'])('on %s an idle menu and an idle editor write nothing', async (module) => {
  const screen = await renderTest(
    <Menu>
      <TextItem label="Name" value="Kiln" />
    </Menu>,
    { module },
  );
  expect(await screen.wait(5000)).toBe(0);
  await screen.press('select');
  expect(await screen.wait(5000)).toBe(0);
});
