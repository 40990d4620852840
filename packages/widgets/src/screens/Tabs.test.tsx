import { Button, ScrollView, Tab, Tabs, Text } from 'nematic';
import { renderTest } from 'nematic/testing';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';

const module = 'hd44780-20x4';
function Counter({ name }) {
  const [count, setCount] = useState(0);
  return <Button label={`${name}${count}`} onSelect={() => setCount(count + 1)} alignSelf="flex-start" />;
}
const tabs = (labels, props = {}) => (
  <Tabs {...props}>
    {labels.map((label) => (
      <Tab key={label} label={label}>
        <Counter name={label} />
      </Tab>
    ))}
  </Tabs>
);
const THREE = ['Temp', 'Fan', 'Log'];

test('an encoder reaches every tab and its content, which keeps its state', async () => {
  const screen = await renderTest(tabs(THREE), { module });
  await screen.press('select', 'cw', 'select');
  expect(screen.text().trimEnd()).toBe(' Temp[Fan]Log\n>Fan1<');
  await screen.press('hold:select', 'select', 'select', 'select');
  expect(screen.text().trimEnd()).toBe(' Temp<Fan>Log\n[Fan1]');
});

test('left and right go round, also from a keypad', async () => {
  const screen = await renderTest(tabs(THREE), { module });
  await screen.press('left');
  expect(screen.text()).toContain('<Log>');
  await screen.press('type:66');
  expect(screen.text()).toContain('<Fan>');
});

test('taps choose a tab, or step through labels that do not fit', async () => {
  const screen = await renderTest(tabs(THREE), { module: 'pg320240' });
  await screen.tapText('Log');
  expect(screen.text()).toContain('Log0');
  await screen.rerender(tabs(['Temperature', 'Ventilation', 'Log', 'Network', 'About']));
  await screen.tapText('▶');
  expect(screen.text()).toMatch(/Network 4\/5.*Network0/s);
});

test('the chosen tab stays when others come or reorder', async () => {
  const screen = await renderTest(tabs(THREE), { module });
  await screen.rerender(tabs(['New', 'Log', 'Temp']));
  expect(screen.text()).toContain(' New Log<Temp>');
  await screen.rerender(tabs(['Temp', 'Log', 'New']));
  expect(screen.text()).toContain('<Temp>Log New');
  await screen.rerender(tabs([]));
  await screen.press('select', 'left');
  expect(screen.text().trim()).toBe('');
});

test('with a value, the app decides', async () => {
  const onChange = vi.fn();
  const screen = await renderTest(tabs(THREE, { value: 'Fan', onChange }), { module });
  await screen.press('right');
  expect(onChange.mock.calls).toEqual([['Log']]);
  expect(screen.text()).toContain('<Fan>');
});

test.each([
  ['plain', <Text key="">{'one\ntwo'}</Text>],
  [
    'scrolling',
    <ScrollView key="">
      <Text>{'one\ntwo'}</Text>
    </ScrollView>,
  ],
])('on two rows the bar gives way to %s text', async (_, page) => {
  const screen = await renderTest(
    <Tabs>
      <Tab label="Info">{page}</Tab>
    </Tabs>,
    { module: 'hd44780-8x2' },
  );
  await screen.press('cw');
  expect(screen.text()).toBe('one\ntwo');
  await screen.press('ccw');
  expect(screen.text()).toContain('<Info>');
});
