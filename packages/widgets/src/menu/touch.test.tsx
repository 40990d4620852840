import { ActionItem, ChoiceItem, IpItem, List, Menu, NumberItem, Submenu, TextItem } from 'nematic';
import { renderTest } from 'nematic/testing';
import { expect, test, vi } from 'vitest';

const options = { module: 'pg320240' };

/** Taps keys of a grid of 4 by 5, which starts at line 5 and has rows 32 dots high. */
const gridTaps = (layout, keys) =>
  [...keys].map((key) => `tap:${(layout.indexOf(key) % 4) * 80 + 40}x${Math.floor(layout.indexOf(key) / 4) * 32 + 96}`);

async function open(Item, props, menuProps) {
  const onChange = vi.fn();
  const screen = await renderTest(
    <Menu {...menuProps}>
      <Item label="Item" onChange={onChange} {...props} />
    </Menu>,
    options,
  );
  await screen.tapText('Item');
  return { screen, onChange };
}

test('a tap runs a row, and the title or the Back row leads out', async () => {
  const [onSelect, onLocked] = [vi.fn(), vi.fn()];
  const screen = await renderTest(
    <Menu title="Top">
      <ActionItem label="Locked" disabled onSelect={onLocked} />
      <Submenu label="More" title="Inside">
        <ActionItem label="Other" />
        <ActionItem label="Go" onSelect={onSelect} />
      </Submenu>
    </Menu>,
    options,
  );
  for (const text of ['Locked', 'More', 'Go', 'Inside', 'More', 'Back']) await screen.tapText(text);
  expect([onSelect.mock.calls.length, onLocked.mock.calls.length]).toEqual([1, 0]);
  expect(screen.text()).toContain('Top');
});

test('rows are tall while they all fit, with their text on the 8x16 grid', async () => {
  const onSelect = vi.fn();
  const list = (count) => <List count={count} renderRow={(index) => `Row ${index}`} onSelect={onSelect} />;
  const screen = await renderTest(list(7), options);
  screen.expectPicture(['.', ...'#'.repeat(32), '.'].join('\n'), { x: 0, y: 7 });
  await screen.press('tap:100x88');
  await screen.rerender(list(8));
  await screen.press('tap:100x88');
  expect(onSelect.mock.calls).toEqual([[2], [5]]);
});

test('a drag scrolls by whole rows, selects nothing, and takes the focus along', async () => {
  const onSelect = vi.fn();
  const screen = await renderTest(
    <List count={100_000} renderRow={(at) => `Row ${at}`} onSelect={onSelect} />,
    options,
  );
  const top = () => screen.text().split('\n')[0].trim();
  await screen.press('drag:100x200:100x35');
  expect([top(), onSelect.mock.calls]).toEqual(['Row 10', []]);
  await screen.press('select', 'drag:315x20:315x239');
  expect([top(), onSelect.mock.calls]).toEqual(['Row 99985', [[10]]]);
});

test('a number is typed and stepped', async () => {
  const { screen, onChange } = await open(NumberItem, { value: 0, min: -50, max: 50, step: 0.5 });
  await screen.press(...gridTaps('123^456v789<-0.', '-129<.5^'));
  await screen.tapText('OK');
  expect(onChange.mock.calls).toEqual([[-12]]);
});

test('an option has a key of its own, and Cancel changes nothing', async () => {
  const { screen, onChange } = await open(ChoiceItem, { value: 'Low', options: ['Low', 'Medium', 'High'] });
  for (const text of ['○ Medium', 'Cancel', 'Item', '○ High', 'OK']) await screen.tapText(text);
  expect(onChange.mock.calls).toEqual([['High']]);
});

test('too many options are stepped through', async () => {
  const many = Array.from({ length: 50 }, (_, at) => `Zone ${at}`);
  const { screen, onChange } = await open(ChoiceItem, { value: 'Zone 0', options: many });
  await screen.press('tap:240x170', 'tap:240x170');
  await screen.tapText('OK');
  expect(onChange.mock.calls).toEqual([['Zone 2']]);
});

test('OK confirms fields from any of them', async () => {
  const { screen, onChange } = await open(IpItem, { value: '1.1.1.1' });
  await screen.press(...gridTaps('123^456v789 <0>', '10>^'));
  await screen.tapText('OK');
  expect(onChange.mock.calls).toEqual([['10.2.1.1']]);
});

test('the keyboard reaches every layer, and its digits and signs are literal', async () => {
  const { screen, onChange } = await open(TextItem, { value: '' });
  for (const text of ['q', 'w', '⌫', 'ABC', 'Z', '␣', '012', '#']) await screen.tapText(text);
  await screen.press('tap:80x96', 'wait:200', 'tap:80x96');
  await screen.tapText('OK');
  expect(onChange.mock.calls).toEqual([['qZ #22']]);
});

test('the editor of a small menu borrows the whole display, and keys still work', async () => {
  const { screen, onChange } = await open(NumberItem, { value: 1 }, { width: 120, height: 64 });
  await screen.press(...gridTaps('123^456v789<-0.', '7'), 'up');
  await screen.tapText('OK');
  await screen.press('select', 'down', 'select');
  expect(onChange.mock.calls).toEqual([[8], [0]]);
  expect(screen.text()).not.toContain('OK');
});
