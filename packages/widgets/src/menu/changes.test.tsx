import { ActionItem, Box, FocusScope, Menu, NumberItem, Submenu, ToggleItem } from 'nematic';
import { renderTest } from 'nematic/testing';
import { Activity, memo, StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';

const options = { module: 'hd44780-20x4' };
const Item = memo(({ label }) => <ActionItem label={label} />);
const items = (labels) => [...labels].map((label) => <Item key={label} label={label} />);
const menuOf = (labels) => <Menu>{items(labels)}</Menu>;
const focusOf = (screen) => /^>(\S+)/m.exec(screen.text())?.[1];

async function walk(screen, count) {
  const seen = [];
  for (let step = 0; step < count; step++) {
    await screen.press('down');
    seen.push(focusOf(screen));
  }
  return seen.join('');
}

test('the order is that of the JSX, through fragments, boxes and components', async () => {
  const app = (early) => (
    <Menu>
      <Item label="A" />
      {early && <Box>{items('BC')}</Box>}
      {items('DE')}
    </Menu>
  );
  const screen = await renderTest(app(false), options);
  await screen.rerender(app(true));
  expect(await walk(screen, 5)).toBe('BCDEE');
});

test.each([
  ['a condition', false],
  [
    'a hidden box',
    <Box key="B" display="none">
      {items('B')}
    </Box>,
  ],
  [
    'a hidden activity',
    <Activity key="B" mode="hidden">
      {items('B')}
    </Activity>,
  ],
  ['being disabled', <ActionItem key="B" label="B" disabled />],
])('an item taken out by %s does not upset the ends', async (_, middle) => {
  const screen = await renderTest(
    <Menu>
      {items('A')}
      {middle}
      {items('C')}
    </Menu>,
    options,
  );
  expect(await walk(screen, 3)).toBe('CCC');
});

test.each([
  ['others come', 'VWXYABCD', 'C', 'D'],
  ['others go', 'CD', 'C', 'D'],
  ['memoised items are reordered', 'DCBA', 'C', 'B'],
  ['it goes', 'ABD', 'D', 'D'],
  ['it goes with all after it', 'AB', 'B', 'B'],
  ['it is replaced', 'ABXD', 'X', 'D'],
  ['all are replaced', 'XY', 'X', 'Y'],
])('the focus keeps its item or takes a neighbour when %s', async (_, labels, focused, next) => {
  const screen = await renderTest(menuOf('ABCD'), options);
  await screen.press('down', 'down');
  await screen.rerender(menuOf(labels));
  expect([focusOf(screen), await walk(screen, 1)]).toEqual([focused, next]);
});

test('the Back row gets the focus only for want of items', async () => {
  const app = (labels) => (
    <Menu>
      <Submenu label="Sub">{items(labels)}</Submenu>
    </Menu>
  );
  const screen = await renderTest(app(''), options);
  await screen.press('select');
  await screen.rerender(app('AB'));
  expect(focusOf(screen)).toBe('A');
  await screen.press('down');
  await screen.rerender(app('A'));
  expect(focusOf(screen)).toBe('A');
});

test('state inside a menu survives entering and leaving', async () => {
  function Own({ label }) {
    const [on, setOn] = useState(false);
    return <ToggleItem label={label} value={on} onChange={setOn} />;
  }
  const screen = await renderTest(
    <Menu>
      <Own label="Outer" />
      <Submenu label="Sub">
        <Own label="Inner" />
      </Submenu>
    </Menu>,
    options,
  );
  await screen.press('select', 'down', 'select', 'select', 'back');
  expect(screen.text()).toMatch(/Outer +On/);
  await screen.press('select');
  expect(screen.text()).toMatch(/Inner +On/);
});

test.each([
  ['vanishes', { gone: true }],
  ['is disabled', { disabled: true }],
])('a submenu that %s closes with its editor, and takes the preview back', async (_, change) => {
  const onPreview = vi.fn();
  const app = ({ gone, disabled }) => (
    <Menu>
      {!gone && (
        <Submenu label="Sub" disabled={disabled}>
          <NumberItem label="Level" value={3} onPreview={onPreview} />
        </Submenu>
      )}
      <Item label="Z" />
    </Menu>
  );
  const screen = await renderTest(app({}), options);
  await screen.press('select', 'select', 'up');
  await screen.rerender(app(change));
  expect([focusOf(screen), onPreview.mock.calls]).toEqual(['Z', [[4], [3]]]);
  await screen.rerender(app({}));
  await screen.press('up', 'select');
  expect(screen.text()).toMatch(/>Level +3/);
});

test('an open submenu stays in view while items come above it', async () => {
  const app = (labels) => (
    <Menu>
      {items(labels)}
      <Submenu label="Sub">{items('XY')}</Submenu>
    </Menu>
  );
  const screen = await renderTest(app(''), options);
  await screen.press('select', 'down');
  const before = screen.text();
  await screen.rerender(app('ABCDEF'));
  expect(screen.text()).toBe(before);
  await screen.press('back');
  expect(focusOf(screen)).toBe('Sub');
});

test.each([
  [
    'a box',
    (shown, menu) => (
      <Box flex={1} display={shown ? 'flex' : 'none'}>
        <FocusScope active={shown}>{menu}</FocusScope>
      </Box>
    ),
  ],
  ['an activity', (shown, menu) => <Activity mode={shown ? 'visible' : 'hidden'}>{menu}</Activity>],
])('a menu that %s hid shows again as it was', async (_, wrap) => {
  const menu = (
    <Menu>
      <Submenu label="Sub">{items('ABCDEFG')}</Submenu>
    </Menu>
  );
  const screen = await renderTest(wrap(true, menu), options);
  await screen.press('select', 'down', 'down', 'down', 'down', 'up');
  const before = screen.text();
  await screen.rerender(wrap(false, menu));
  await screen.rerender(wrap(true, menu));
  expect(screen.text()).toBe(before);
});

test('StrictMode changes nothing', async () => {
  const [onChange, onPreview] = [vi.fn(), vi.fn()];
  const screen = await renderTest(
    <StrictMode>
      <Menu>
        <Item label="A" />
        <Submenu label="Sub">
          <NumberItem label="Level" value={3} onChange={onChange} onPreview={onPreview} />
        </Submenu>
      </Menu>
    </StrictMode>,
    options,
  );
  await screen.press('down', 'select', 'select', 'up', 'select', 'back');
  expect([focusOf(screen), onChange.mock.calls, onPreview.mock.calls]).toEqual(['Sub', [[4]], [[4]]]);
});
