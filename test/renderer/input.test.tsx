import { Box, DisplayControl, FocusScope, Overlay, Text, useFocus, useInput } from 'nematic';
import { renderTest } from 'nematic/testing';
import { expect, test } from 'vitest';

const module = 'pg320240';
const button = (name, down) => ({ type: 'button', button: name, down });

function Listen({ on, children, ...options }) {
  useInput(on, options);
  return children;
}

async function record(takes = true) {
  const events = [];
  const screen = await renderTest(<Listen on={(event) => events.push(event) > 0 && takes} />, { module });
  return { events, screen };
}

function Stop({ name, ...options }) {
  const { focused, ref } = useFocus(options);
  return (
    <Box ref={ref}>
      <Text>{focused ? `[${name}]` : name}</Text>
    </Box>
  );
}
const stops = (names) => [...names].map((name) => <Stop key={name} name={name} />);
const focusOf = (screen) => /\[(.)\]/.exec(screen.text())?.[1];

test('a held arrow repeats, and speeds up', async () => {
  const { events, screen } = await record();
  await screen.press(button('up', true), 'wait:399');
  expect(events).toEqual([{ type: 'key', key: 'up', repeat: false, speed: 1 }]);
  await screen.press('wait:3001', button('up', false), 'wait:1000');
  expect(events).toHaveLength(32);
  expect(events.at(-1)).toMatchObject({ repeat: true, speed: 10 });
});

test('a long press is a hold and no select, and acts as back if nothing takes it', async () => {
  const { events, screen } = await record(false);
  await screen.press('hold:select');
  expect(events.map(({ type, key }) => `${type} ${key}`)).toEqual(['hold select', 'key back']);
});

test('an encoder speeds up when spun, and not when turned slowly or reversed', async () => {
  const { events, screen } = await record();
  for (const wait of [200, 20]) for (let detent = 0; detent < 15; detent++) await screen.press(`wait:${wait}`, 'cw');
  await screen.press('wait:20', 'ccw');
  expect([14, 29, 30].map((at) => events[at].speed)).toEqual([1, 10, 1]);
});

test('digits that nothing takes move the focus', async () => {
  const screen = await renderTest(stops('abc'), { module });
  await screen.press('type:882');
  expect(focusOf(screen)).toBe('b');
});

test('an event goes to capture, the focus, children and then parents, until one takes it', async () => {
  const order = [];
  const hear = (name, takes) => () => order.push(name) > 0 && takes;
  const screen = await renderTest(
    <Listen on={hear('outermost')}>
      <Listen on={hear('parent', true)}>
        <Listen on={hear('child')} />
        <Listen on={hear('off')} active={false} />
        <Stop name="a" onInput={hear('focus')} />
        <Listen on={hear('capture')} capture />
      </Listen>
    </Listen>,
    { module },
  );
  await screen.press('select');
  expect(order).toEqual(['capture', 'focus', 'child', 'parent']);
});

test('the focus follows the JSX, stops at the ends, survives reordering and falls to a neighbour', async () => {
  const screen = await renderTest(stops('abc'), { module });
  await screen.press('up', 'cw');
  await screen.rerender(stops('dbac'));
  expect(focusOf(screen)).toBe('b');
  await screen.rerender(stops('dac'));
  expect(focusOf(screen)).toBe('a');
  await screen.press('down', 'down');
  await screen.rerender(stops('da'));
  expect(focusOf(screen)).toBe('a');
});

test('autoFocus takes the focus, and a disabled stop is passed by', async () => {
  const screen = await renderTest(
    <>
      <Stop name="a" />
      <Stop name="b" disabled />
      <Stop name="c" autoFocus />
    </>,
    { module },
  );
  expect(focusOf(screen)).toBe('c');
  await screen.press('up');
  expect(focusOf(screen)).toBe('a');
});

test('a modal overlay holds keys and touches, and gives the focus back', async () => {
  const app = (open) => (
    <>
      {stops('ab')}
      {open && (
        <Overlay modal justifyContent="flex-end">
          {stops('xy')}
        </Overlay>
      )}
    </>
  );
  const screen = await renderTest(app(false), { module });
  await screen.tapText('b');
  await screen.rerender(app(true));
  await screen.press('up');
  await screen.tapText('a');
  expect(focusOf(screen)).toBe('x');
  await screen.rerender(app(false));
  expect(focusOf(screen)).toBe('b');
});

test('a scope that becomes active again has its focus back', async () => {
  const app = (first) => (
    <>
      <FocusScope active={first}>{stops('ab')}</FocusScope>
      <FocusScope active={!first}>{stops('xy')}</FocusScope>
    </>
  );
  const screen = await renderTest(app(true), { module });
  await screen.press('down');
  await screen.rerender(app(false));
  expect(focusOf(screen)).toBe('x');
  await screen.rerender(app(true));
  expect(focusOf(screen)).toBe('b');
});

test('a tap bubbles from the topmost box, and a drag stays with the box that it began on', async () => {
  const log = [];
  let dragged = 0;
  const screen = await renderTest(
    <Box
      height={100}
      onTap={({ x, y }) => log.push(`outer ${x},${y}`)}
      onDrag={({ dy }) => {
        dragged += dy;
      }}
    >
      <Box margin={10} height={20} onTap={({ x, y }) => log.push(`inner ${x},${y}`) < 0} />
    </Box>,
    { module },
  );
  await screen.press('tap:15x12', 'drag:50x50:50x210', 'drag:50x200:50x20');
  expect([log, dragged]).toEqual([['inner 5,2', 'outer 15,12'], 160]);
});

test('the newest DisplayControl wins, and only while it is mounted', async () => {
  const app = (dark) => (
    <>
      <DisplayControl backlight />
      <Text>On</Text>
      {dark && <DisplayControl backlight={false} sleep />}
    </>
  );
  const screen = await renderTest(app(true), { module: 'ssd1306-128x64' });
  expect([screen.backlight, screen.picture().data.some(Boolean)]).toEqual([false, false]);
  await screen.rerender(app(false));
  expect([screen.backlight, screen.picture().data.some(Boolean)]).toEqual([true, true]);
});
