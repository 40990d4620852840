import { ActionItem, Box, ChoiceItem, Menu, NumberItem, Submenu, Text, ToggleItem, useInput, ValueItem } from 'nematic';
import { renderTest } from 'nematic/testing';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';

const wide = { module: 'hd44780-20x4' };
const small = { module: 'hd44780-16x2' };
const actions = (labels) => [...labels].map((label) => <ActionItem key={label} label={label} />);
const focusOf = (screen) => /^>(\S+)/m.exec(screen.text())?.[1];
const rows = (screen) => screen.text().split('\n');

function Oven({ log = () => {} }) {
  const [target, setTarget] = useState(180);
  const [mode, setMode] = useState('Bake');
  const [light, setLight] = useState(false);
  log({ target, mode, light });
  return (
    <Menu title="Oven">
      <NumberItem label="Target" value={target} onChange={setTarget} min={50} max={250} step={5} unit="°C" />
      <ChoiceItem label="Mode" value={mode} onChange={setMode} options={['Bake', 'Grill']} />
      <Submenu label="More">
        <ToggleItem label="Light" value={light} onChange={setLight} />
        <ActionItem label="Reset" onSelect={() => setTarget(180)} />
      </Submenu>
    </Menu>
  );
}

describe('one source takes the form of each display', () => {
  test.each([
    ['pc0802', ['>Target', '  180°C↓']],
    ['hd44780-16x1', ['>Target   180°C↓']],
    ['hd44780-16x2', ['>Target   180°C', ' Mode      Bake↓']],
    ['hd44780-20x4', ['------- Oven -------', '>Target        180°C', ' Mode           Bake', ' More              →']],
  ])('%s', async (module, expected) => {
    expect(rows(await renderTest(<Oven />, { module }))).toEqual(expected);
  });

  test('a graphic module fills the focused row, and shows the position on a bar', async () => {
    const screen = await renderTest(<Menu height={17}>{actions('ABCD')}</Menu>, { module: 'pg12864wrm' });
    const edge = (art) => screen.expectPicture(art.join('\n'), { x: 122, y: 0 });
    edge(['##....', ...Array(8).fill('##.###'), ...Array(8).fill('....#.')]);
    await screen.press('down', 'down', 'down');
    edge(['......', ...Array(7).fill('....#.'), '##..#.', ...Array(8).fill('##.###')]);
  });
});

describe.each(['pc0802', 'hd44780-16x1', 'pc4004', 'pg12864wrm', 'ssd1306-128x32', 'pg320240'])('on %s', (module) => {
  test.each([
    ['an encoder', 'select,cw,select,cw,select,cw,select,cw,select,select,hold:select,ccw,select,ccw,hold:select'],
    [
      'three buttons',
      'select,up,select,down,select,up,select,down,select,select,hold:select,up,select,down,hold:select',
    ],
    ['six keys', 'select,right,select,down,select,right,select,down,select,select,left,up,select,left,back'],
    ['a keypad', 'type:5185#8525855*258*'],
  ])('%s sets everything', async (_, keys) => {
    const log = vi.fn();
    const screen = await renderTest(<Oven log={log} />, { module });
    await screen.press(...keys.split(','));
    expect(log).toHaveBeenLastCalledWith({ target: 185, mode: 'Grill', light: true });
    expect(screen.text()).toMatch(/Mode\s+Grill/);
    expect(screen.warnings).toEqual([]);
  });
});

test('the ends wrap only when asked', async () => {
  const screen = await renderTest(<Menu>{actions('ABC')}</Menu>, small);
  await screen.press('up');
  expect(focusOf(screen)).toBe('A');
  await screen.press('down', 'down', 'down');
  expect(rows(screen)).toEqual([' B             ↑', '>C']);
  await screen.rerender(<Menu wrap>{actions('ABC')}</Menu>);
  await screen.press('down');
  expect(focusOf(screen)).toBe('A');
  await screen.press('up');
  expect(focusOf(screen)).toBe('C');
});

test('events that the menu has no use for are passed on, but a held key stops at the end', async () => {
  const heard = [];
  function App() {
    useInput((event) => heard.push(event.key) > 0);
    return <Menu>{actions('AB')}</Menu>;
  }
  const screen = await renderTest(<App />, small);
  await screen.press('up', 'back', 'left', 'right', 'select', 'hold:down', 'down');
  expect(heard).toEqual(['up', 'back', 'left', 'right', 'down']);
});

test.each([
  ['', ['', '', '', '']],
  ['A', ['>A', '', '', '']],
  ['ABC', [' A', '>B', ' C', '']],
])('a menu of the items "%s" survives every key, with its spare rows blank', async (labels, expected) => {
  const screen = await renderTest(<Menu>{actions(labels)}</Menu>, wide);
  await screen.press('up', 'down', 'select', 'back');
  expect(rows(screen)).toEqual(labels === '' ? expected.with(0, '       Empty') : expected);
});

describe('submenus', () => {
  const tree = (props) => (
    <Menu {...props}>
      {actions('ABC')}
      <Submenu label="Sub">
        <ActionItem label="Off" disabled />
        {actions('XY')}
      </Submenu>
      <Submenu label="None" />
    </Menu>
  );

  test.each(['back', 'left', 'hold:select', 'down,down,select'])('%s returns to the same place', async (keys) => {
    const screen = await renderTest(tree(), small);
    await screen.press('down', 'down', 'down', 'down', 'up');
    const before = screen.text();
    await screen.press('select');
    expect(rows(screen)).toEqual([' (Off)', '>X             ↓']);
    await screen.press(...keys.split(','));
    expect(screen.text()).toBe(before);
    await screen.press('select');
    expect(focusOf(screen)).toBe('X');
  });

  test('an empty one can be left, with or without its Back row', async () => {
    const screen = await renderTest(tree(), small);
    await screen.press('down', 'down', 'down', 'down', 'select');
    expect(rows(screen)).toEqual(['>← Back', '']);
    await screen.rerender(tree({ backRow: false }));
    expect(rows(screen)).toEqual(['     Empty', '']);
    await screen.press('select', 'down', 'back');
    expect(focusOf(screen)).toBe('None');
  });

  test('a tree without end costs only what is visited', async () => {
    const Level = ({ depth }) => (
      <Submenu label={`L${depth}`}>
        <Level depth={depth + 1} />
      </Submenu>
    );
    const screen = await renderTest(
      <Menu>
        <Level depth={0} />
      </Menu>,
      wide,
    );
    await screen.press(...Array(20).fill('select'), 'back');
    expect(rows(screen).slice(0, 2)).toEqual(['------- L18 --------', '>L19               →']);
  });

  test('onBack gives the top level a way out', async () => {
    const onBack = vi.fn();
    const screen = await renderTest(<Menu onBack={onBack}>{actions('A')}</Menu>, small);
    await screen.press('back', 'down', 'select');
    expect(onBack).toHaveBeenCalledTimes(2);
  });
});

describe('long texts', () => {
  test('the focused label slides to its end, alone, and starts again on blur', async () => {
    const screen = await renderTest(
      <Menu>{actions(['Maximum temperature limit', 'Minimum temperature'])}</Menu>,
      small,
    );
    await screen.wait(4000);
    expect(rows(screen)).toEqual(['>mperature limit', ' Minimum tempera']);
    await screen.press('down');
    expect(rows(screen)).toEqual([' Maximum tempera', '>Minimum tempera']);
  });

  test('a long value slides too, and leaves the label its share', async () => {
    const screen = await renderTest(
      <Menu>
        <ValueItem label="Host" value="furnace.example.org" />
      </Menu>,
      small,
    );
    expect(rows(screen)[0]).toBe('>Host  furnace.e');
    await screen.wait(4000);
    expect(rows(screen)[0]).toBe('>Host  ample.org');
  });

  test('a line break stays in its row', async () => {
    expect(rows(await renderTest(<Menu>{actions(['A\r\nB', 'C'])}</Menu>, small))).toEqual(['>A B', ' C']);
  });
});

test('headings and footnotes can be scrolled to, and an item out of view is not run', async () => {
  const onSelect = vi.fn();
  const screen = await renderTest(
    <Menu>
      <Text>Head</Text>
      <ActionItem label="Go" onSelect={onSelect} />
      <Text>{'One\nTwo\nThree'}</Text>
    </Menu>,
    small,
  );
  expect(rows(screen)).toEqual(['Head', '>Go            ↓']);
  await screen.press('down', 'down', 'down');
  expect(rows(screen)).toEqual(['Two            ↑', 'Three']);
  await screen.press('select');
  expect([focusOf(screen), onSelect.mock.calls.length]).toEqual(['Go', 0]);
  await screen.press('select');
  expect(onSelect).toHaveBeenCalledExactlyOnceWith();
});

describe('room', () => {
  const menu = (props) => <Menu {...props}>{actions('ABCDE')}</Menu>;

  test('it takes what its neighbours leave', async () => {
    const screen = await renderTest(
      <Box flexGrow={1}>
        <Text>Top</Text>
        {menu()}
        <Text>Bottom</Text>
      </Box>,
      wide,
    );
    expect(rows(screen)).toEqual(['Top', '>A', ' B                 ↓', 'Bottom']);
  });

  test('in a parent as small as its content, it takes the rest of the display', async () => {
    const screen = await renderTest(
      <Box>
        <Text>Top</Text>
        {menu()}
      </Box>,
      wide,
    );
    expect(rows(screen)).toEqual(['Top', '>A', ' B', ' C                 ↓']);
  });

  test('two menus side by side pass the focus to each other', async () => {
    const screen = await renderTest(
      <Box flexDirection="row" height="2lh">
        <Menu width="14ch">{actions('AB')}</Menu>
        <Menu>{actions('XY')}</Menu>
      </Box>,
      { module: 'pc4004' },
    );
    await screen.press('down', 'down');
    expect(rows(screen).slice(0, 2)).toEqual([' A            >X', ' B             Y']);
  });
});

test('an item outside a menu says so', async () => {
  await expect(renderTest(<ActionItem label="A" />, small)).rejects.toThrow('not inside a <Menu>');
});
