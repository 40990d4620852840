import { ChoiceItem, DateItem, IpItem, Menu, NumberItem, TextItem, TimeItem, ValueItem } from 'nematic';
import { renderTest } from 'nematic/testing';
import { describe, expect, test, vi } from 'vitest';

async function edit(Item, props, keys, module = 'hd44780-16x2') {
  const onChange = vi.fn();
  const menu = (
    <Menu>
      <Item label="Item" onChange={onChange} {...props} />
    </Menu>
  );
  const screen = await renderTest(menu, { module });
  await screen.press('select', ...keys.split(' ').filter(Boolean));
  return { screen, changes: onChange.mock.calls.flat(), rows: screen.text().split('\n') };
}
const gives = (Item) => async (_, props, keys, expected) =>
  expect((await edit(Item, props, keys)).changes).toEqual([expected]);
const refuses = (Item) => async (props, keys, message) => {
  const { rows, changes } = await edit(Item, props, keys);
  expect([rows[0], changes]).toEqual([message, []]);
};

describe.each([
  [NumberItem, { value: 0.29, step: 0.01 }],
  [NumberItem, { value: 0.1 + 0.2, step: 0.25 }],
  [NumberItem, { value: 300, max: 250 }],
  [ChoiceItem, { value: 2, options: [1, 2, 3] }],
  [TextItem, { value: 'too long é', maxLength: 4, characters: 'AB' }],
  [TimeItem, { value: '7:05' }, 'select'],
  [DateItem, { value: '2024-02-29', order: 'dmy' }, 'select select'],
  [IpItem, { value: '010.0.0.1' }, 'select select select'],
])('editor %#', (Item, props, further = '') => {
  test('opened and confirmed, leaves the value as it was', async () => {
    expect((await edit(Item, props, `${further} select`)).changes).toEqual([props.value]);
  });

  test('says why validate refuses, and stays open until it is cancelled', async () => {
    const { screen, rows, changes } = await edit(Item, { ...props, validate: () => 'In use' }, `${further} select`);
    expect([rows[0], changes]).toEqual(['!In use', []]);
    await screen.press('hold:select');
    expect(screen.text()).toMatch(/^>Item/);
  });
});

describe('NumberItem', () => {
  const oven = { value: 180, min: 50, max: 250, step: 5 };
  test.each([
    [oven, '50 - 250'],
    [{ value: -18, min: -30, max: -5, unit: '°C' }, '-30°C .. -5°C'],
  ])('shows the range of %o, with no dash beside a minus', async (props, hint) => {
    expect((await edit(NumberItem, props, '', 'hd44780-20x4')).rows[3].trim()).toBe(hint);
  });

  test.each([
    ['exact tenths', { value: 0, step: 0.1 }, 'up cw right select', 0.3],
    ['no minus zero', { value: 0.3, step: 0.1 }, 'down ccw left select', 0],
    ['the end of the range', { ...oven, value: 245 }, 'up up up select', 250],
    ['the other end with wrap', { ...oven, value: 250, wrap: true }, 'up select', 50],
    ['typed digits', oven, 'type:75#', 75],
    ['a typed minus and comma', { value: 0, step: 0.1 }, 'type:-1,5 select', -1.5],
    ['a star as minus and as point', { value: 0, step: 0.1 }, 'type:*1*5#', -1.5],
    ['a star as clear', oven, 'type:99*100#', 100],
    ['left as delete', oven, 'type:759 left select', 75],
    ['the nearest step, once seen', oven, 'type:123##', 125],
    ['one step a detent on a narrow range', oven, 'cw wait:20 '.repeat(10).concat('select'), 230],
  ])('gives %s', gives(NumberItem));

  test.each([
    [oven, 'type:999#', '!Max 250'],
    [oven, 'type:5#', '!Min 50'],
    [oven, 'type:123#', '!Steps of 5'],
    [{ value: 0 }, 'type:1.5#', '!Steps of 1'],
    [{ value: 0, validate: () => false }, 'select', '!Not allowed'],
  ])('refuses %#', refuses(NumberItem));

  test('a spin speeds up on a wide range', async () => {
    const wide = { value: 0, min: 0, max: 1000 };
    expect((await edit(NumberItem, wide, 'cw wait:20 '.repeat(20).concat('select'))).changes[0]).toBeGreaterThan(80);
  });

  test('previews each value, and the old one on cancel', async () => {
    const onPreview = vi.fn();
    const { changes } = await edit(NumberItem, { ...oven, onPreview }, 'up up back');
    expect([onPreview.mock.calls.flat(), changes]).toEqual([[185, 190, 180], []]);
  });

  test('shows its format and unit, and which ways it can go', async () => {
    const props = { value: 1, min: 1, format: (value) => value * 60, unit: ' s' };
    expect((await edit(NumberItem, props, '')).rows).toEqual(['Item', '      60 s >']);
  });

  test.each([
    [{ value: '5' }, 'has value "5". Give it a number'],
    [{ value: 5, step: 0 }, 'has step 0'],
    [{ value: 5, min: 9, max: 1 }, 'has min 9 and max 1'],
  ])('names the fault in %o', async (props, message) => {
    await expect(edit(NumberItem, props, '')).rejects.toThrow(`<NumberItem label="Item"> ${message}`);
  });
});

describe('ChoiceItem', () => {
  const labelled = [
    { value: null, label: 'None' },
    { value: 9600, label: 'Slow' },
  ];
  test.each([
    ['the next option on up', { value: 'a', options: ['a', 'b'] }, 'up up select', 'b'],
    ['the last with wrap', { value: 1, options: [1, 2, 3], wrap: true }, 'down select', 3],
    ['the value behind a label', { value: 9600, options: labelled }, 'ccw select', null],
    ['the first from an unknown value', { value: 'x', options: ['a', 'b'] }, 'up select', 'a'],
  ])('gives %s', gives(ChoiceItem));

  test('with no options it changes nothing', async () => {
    expect(await edit(ChoiceItem, { value: 'x', options: [] }, 'up select')).toMatchObject({ changes: [] });
  });
});

describe('fields', () => {
  test.each([
    ['hours and minutes, going round', { value: '23:00' }, 'cw select ccw select', '00:59'],
    ['typed digits', { value: '00:00' }, 'type:0730#', '07:30'],
    ['typed separators', { value: '00:00:00' }, 'type:7:5:09#', '07:05:09'],
    ['24 hours from a 12-hour clock', { value: '00:15', hour12: true }, 'right right up select', '12:15'],
    ['midnight for an empty value', { value: '' }, 'select select', '00:00'],
  ])('TimeItem gives %s', gives(TimeItem));

  test.each([
    ['the last day of a shorter month', { value: '2023-01-31' }, 'select up select select', '2023-02-28'],
    [
      'a 31st before its month',
      { value: '2023-02-28', order: 'dmy' },
      'up up up select up select select',
      '2023-03-31',
    ],
    ['a typed date', { value: '', order: 'mdy' }, 'type:02292024#', '2024-02-29'],
  ])('DateItem gives %s', gives(DateItem));

  test.each([
    ['a typed address', { value: '' }, 'type:192.168.1.20#', '192.168.1.20'],
    ['a keypad address', { value: '' }, 'type:10#0#100200#', '10.0.100.200'],
  ])('IpItem gives %s', gives(IpItem));

  test.each([[{ value: '' }, 'type:21000229#', '!Max 28']])('a day that its year lacks is refused', refuses(DateItem));
  test.each([[{ value: '' }, 'type:1.300.1.1#', '!Max 255']])('an octet over 255 is refused', refuses(IpItem));

  test('the edited field is marked, and is kept in view on 8 columns', async () => {
    expect((await edit(TimeItem, { value: '07:30' }, 'select')).rows[1]).toBe('    07:[30]');
    expect((await edit(IpItem, { value: '192.168.1.20' }, 'right right right', 'pc0802')).rows[1]).toBe('168.1.20');
  });
});

describe('TextItem', () => {
  test.each([
    ['letters from the wheel', { value: '' }, 'cw select up up select select', 'AB'],
    ['a deletion from the wheel', { value: 'abc' }, 'ccw select select cw select', 'a'],
    ['an insertion, by encoder alone', { value: 'BC' }, 'ccw ccw select select cw cw cw select select', 'ABC'],
    ['typed text', { value: '' }, 'type:Küche left type:r select', 'Küchre'],
    ['tapped letters', { value: '' }, 'type:4 wait:200 type:4 wait:1100 type:4 wait:200 type:4 wait:200 type:4#', 'gh'],
    ['scanned digits', { value: '' }, 'type:1122*#', '112'],
    ['digits after a keyboard was seen', { value: '' }, 'type:a2 wait:200 type:2 select', 'a22'],
    ['digits from a set of digits', { value: '', characters: '0123' }, 'type:2 wait:200 type:2#', '22'],
    ['signs without multiTap', { value: '', multiTap: false }, 'type:*#2 wait:200 type:2 select', '*#22'],
    ['the case that the set has', { value: '', characters: 'ABCDEF' }, 'type:fab select', 'FAB'],
    ['whole characters on delete', { value: 'ae\u0301' }, 'type:*#', 'a'],
  ])('gives %s', gives(TextItem));

  test.each([
    [{ value: 'abc', maxLength: 3 }, 'type:d', '!Max 3 chars'],
    [{ value: '', characters: 'AB' }, 'type:z', '!Not allowed'],
  ])('refuses %#', refuses(TextItem));

  test('a masked text shows only the character being chosen', async () => {
    const { screen, rows } = await edit(TextItem, { value: 'secret', masked: true }, 'cw');
    expect(rows[1]).toBe('******A');
    await screen.press('back');
    expect(screen.text()).toBe('>Item       ****\n');
  });
});

test.each([
  [{ value: 0.1 + 0.2, unit: ' V' }, '>Item      0.3 V'],
  [{ value: undefined, unit: ' V' }, '>Item         --'],
  [{ value: 90, format: (seconds) => `${seconds / 60} min` }, '>Item    1.5 min'],
])('ValueItem shows %o and opens nothing', async (props, row) => {
  expect((await edit(ValueItem, props, '')).rows[0]).toBe(row);
});
