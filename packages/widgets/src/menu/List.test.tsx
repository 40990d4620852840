import { ActionItem, List, Menu, Submenu, Text } from 'nematic';
import { renderTest } from 'nematic/testing';
import { expect, test, vi } from 'vitest';

const small = { module: 'hd44780-16x2' };
const list = (count, props) => <List count={count} renderRow={(index) => `Row ${index}`} {...props} />;

test('the last of 100,000 rows can be reached and selected', async () => {
  const [onSelect, onHighlight] = [vi.fn(), vi.fn()];
  const screen = await renderTest(list(100_000, { wrap: true, onSelect, onHighlight }), small);
  await screen.press('up', 'select');
  expect(screen.text()).toBe(' Row 99998     ↑\n>Row 99999');
  expect([onSelect.mock.calls, onHighlight.mock.calls]).toEqual([[[99_999]], [[0], [99_999]]]);
});

test('it follows its count', async () => {
  const screen = await renderTest(list(10), small);
  await screen.press(...Array(7).fill('down'));
  await screen.rerender(list(1000));
  expect(screen.text()).toBe(' Row 6         ↑\n>Row 7         ↓');
  await screen.rerender(list(2));
  expect(screen.text()).toBe(' Row 0\n>Row 1');
  await screen.rerender(list(0));
  expect(screen.text()).toBe('     Empty\n');
  await screen.rerender(list(1));
  expect(screen.text()).toBe('>Row 0\n');
});

test('it never asks for a row past the end', async () => {
  const names = (all) => <List count={all.length} renderRow={(index) => all[index].toUpperCase()} />;
  const screen = await renderTest(names([...'abcdefgh']), small);
  await screen.press(...Array(7).fill('down'));
  await screen.rerender(names(['x']));
  expect(screen.text()).toBe('>X\n');
});

test('a row may have a value, or be an element', async () => {
  const renderRow = (index, focused) => (index ? <Text>{focused ? 'here' : 'there'}</Text> : { label: 'A', value: 5 });
  const screen = await renderTest(<List count={2} renderRow={renderRow} />, small);
  expect(screen.text()).toBe('>A             5\n there');
  await screen.press('down');
  expect(screen.text()).toBe(' A             5\n>here');
});

test('inside a submenu its rows join the items', async () => {
  const screen = await renderTest(
    <Menu>
      <Submenu label="Log">
        <ActionItem label="Clear" />
        {list(5)}
      </Submenu>
    </Menu>,
    small,
  );
  await screen.press('select', 'down');
  expect(screen.text()).toBe(' Clear\n>Row 0         ↓');
  await screen.press(...Array(5).fill('down'));
  expect(screen.text()).toBe(' Row 4         ↑\n>← Back');
});

test('a fast spin covers ground in a long list only', async () => {
  const spin = Array(20).fill(['cw', 'wait:20']).flat();
  const reached = async (count) => {
    const screen = await renderTest(list(count), small);
    await screen.press(...spin);
    return Number(/>Row (\d+)/.exec(screen.text())[1]);
  };
  expect(await reached(50)).toBe(20);
  expect(await reached(100_000)).toBeGreaterThan(500);
});

test.each([-1, 1.5, Number.NaN, 1e9])('a count of %d is refused', async (count) => {
  await expect(renderTest(list(count), small)).rejects.toThrow('Use a whole number from 0 to 2097152');
});
