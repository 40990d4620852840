import { Box, Slider, Text, useInput } from 'nematic';
import { renderTest } from 'nematic/testing';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';

async function open(props = {}, module = 'hd44780-20x4') {
  const [changed, passed] = [vi.fn(), vi.fn()];
  function App() {
    const [value, setValue] = useState(props.value ?? 50);
    useInput((event) => void passed(event.key ?? event.type));
    const onChange = (next) => {
      changed(next);
      setValue(next);
    };
    return (
      <Box>
        <Slider step={10} {...props} value={value} onChange={onChange} />
        <Slider value={0} onChange={() => {}} />
        <Text>{value}</Text>
      </Box>
    );
  }
  const screen = await renderTest(<App />, { module });
  return { screen, passed, values: () => changed.mock.calls.flat() };
}

test.each([
  ['an encoder', ['select', 'cw', 'cw', 'ccw', 'select', 'cw']],
  ['three buttons', ['select', 'up', 'up', 'down', 'select', 'down']],
  ['a six-key pad', ['right', 'right', 'left', 'down']],
  ['a keypad', ['type:6648']],
])('is set and left with %s', async (_, keys) => {
  const { screen, values } = await open();
  await screen.press(...keys);
  expect(values()).toEqual([60, 70, 60]);
  expect(screen.text()).toBe(' ██████████▊-------\n>------------------\n60\n');
  expect(screen.warnings).toEqual([]);
});

test.each(['back', 'hold:select'])('is bracketed while held, and %s puts it back', async (key) => {
  const { screen, values, passed } = await open();
  await screen.press('select', 'cw');
  expect(screen.text()).toMatch(/^\[█+▊-+\]\n/);
  await screen.press(key);
  expect(values()).toEqual([60, 50]);
  expect(passed).not.toHaveBeenCalledWith('back');
  await screen.press(key);
  expect(passed).toHaveBeenCalledWith('back');
});

test('takes exact decimal steps and stops at the ends', async () => {
  const { screen, values } = await open({ value: 0, min: -0.1, max: 0.35, step: 0.1 });
  await screen.press('type:6666644444444');
  expect(values()).toEqual([0.1, 0.2, 0.3, 0.35, 0.3, 0.2, 0.1, 0, -0.1]);
});

test.each([
  [Number.NaN, 'right', 10],
  [1000, 'left', 90],
  [53, 'left', 50],
])('comes from %d by %s to %d', async (value, key, next) => {
  const { screen, values } = await open({ value });
  await screen.press('select', 'select', key);
  expect(values()).toEqual([next]);
});

test('speeds up when a key is held, if the range is wide', async () => {
  const { screen, values } = await open({ value: 0, max: 1000, step: 1 });
  await screen.press({ type: 'button', button: 'right', down: true }, 'wait:4000');
  expect(values().at(-1) - values().at(-2)).toBe(10);
});

test('follows taps and drags, past its ends too', async () => {
  const { screen, values } = await open({}, 'pg320240');
  await screen.press('tap:70x16');
  expect(values()).toEqual([20]);
  await screen.press('drag:70x16:319x60');
  expect(values()).toEqual([20, 30, 40, 50, 60, 70, 80, 90, 100]);
});

test('leaves an upright drag to what scrolls', async () => {
  const { screen, values, passed } = await open({}, 'pg320240');
  await screen.press('drag:70x16:90x200');
  expect(values()).toEqual([]);
  expect(passed).toHaveBeenCalledWith('drag');
});

test('takes nothing while disabled', async () => {
  const { screen, values } = await open({ disabled: true }, 'pg320240');
  await screen.press('right', 'tap:70x16', 'drag:70x16:300x16');
  expect(values()).toEqual([]);
});

test('looks different idle, focused, held and disabled', async () => {
  const { screen } = await open({}, 'pg12864wrm');
  const top = (of) => of.picture().toArt().split('\n').slice(0, 8).join();
  const looks = new Set([top(screen), top((await open({ disabled: true }, 'pg12864wrm')).screen)]);
  for (const keys of [['select'], ['select', 'down']]) {
    await screen.press(...keys);
    looks.add(top(screen));
  }
  expect(looks.size).toBe(4);
});

test('refuses a step of 0 by name', async () => {
  await expect(open({ step: 0 })).rejects.toThrow('A <Slider> cannot run from 0 to 100 in steps of 0.');
});
