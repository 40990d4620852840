import {
  ActionItem,
  IdleTimeout,
  Menu,
  Navigator,
  Screen,
  Submenu,
  Text,
  useConfirm,
  useInput,
  useNavigation,
} from 'nematic';
import { renderTest } from 'nematic/testing';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';

const button = (name, down) => ({ type: 'button', button: name, down });

async function start(module = 'hd44780-16x2') {
  const heard = [];
  const [onIdle, onWake] = [vi.fn(), vi.fn()];
  function Listener() {
    useInput((event) => heard.push(event.type) > 0);
    return <Text>Awake</Text>;
  }
  const app = (after = 1000) => (
    <StrictMode>
      <Listener />
      <IdleTimeout after={after} screensaver={<Text>12:00</Text>} onIdle={onIdle} onWake={onWake} />
      <IdleTimeout after={after * 2} backlightOff />
    </StrictMode>
  );
  return { screen: await renderTest(app(), { module }), app, heard, onIdle, onWake };
}

test('input puts it off, each stage comes in turn, and one key wakes them all', async () => {
  const { screen, onIdle, onWake } = await start();
  const state = () => [screen.text().trim(), screen.backlight, onIdle.mock.calls.length, onWake.mock.calls.length];
  await screen.press('wait:900', 'up', 'wait:999');
  expect(state()).toEqual(['Awake', true, 0, 0]);
  await screen.wait(1);
  expect(state()).toEqual(['12:00', true, 1, 0]);
  await screen.wait(60_000);
  expect(state()).toEqual(['12:00', false, 1, 0]);
  await screen.press('up');
  expect(state()).toEqual(['Awake', true, 1, 1]);
  await screen.wait(1000);
  expect(state()).toEqual(['12:00', true, 2, 1]);
});

test.each([
  ['key', ['select']],
  ['detent', ['cw']],
  ['digit', ['type:5']],
  ['hold', ['hold:select']],
  ['repeating key', [button('down', true), 'wait:3000', button('down', false)]],
  ['tap', ['tap:10x10']],
  ['drag', ['drag:100x200:100x20']],
])('the waking %s does nothing else, and the next one counts', async (_, steps) => {
  const { screen, heard } = await start('pg320240');
  await screen.press('wait:5000', ...steps);
  expect([screen.text(), heard]).toEqual(['Awake', []]);
  await screen.press(...steps);
  expect(heard).not.toEqual([]);
});

test('Infinity wakes it and keeps it awake, and a month does not overflow the timer', async () => {
  const { screen, app, heard } = await start();
  await screen.wait(5000);
  for (const after of [Number.POSITIVE_INFINITY, 31 * 86_400_000]) {
    await screen.rerender(app(after));
    await screen.wait(86_400_000);
    expect([screen.text().trim(), screen.backlight]).toEqual(['Awake', true]);
  }
  await screen.press('up');
  expect(heard).toEqual(['key']);
  await expect(screen.rerender(app(0))).rejects.toThrow('"after" of <IdleTimeout> cannot be 0');
});

test('reset closes screens, submenus and questions', async () => {
  const answers = [];
  function App() {
    const { push } = useNavigation();
    const confirm = useConfirm();
    return (
      <IdleTimeout after={1000} reset>
        <Navigator>
          <Screen name="main">
            <Menu>
              <ActionItem label="First" onSelect={() => {}} />
              <Submenu label="More">
                <ActionItem
                  label="Open"
                  onSelect={() => [push('other'), confirm('Sure?').then((yes) => answers.push(yes))]}
                />
              </Submenu>
            </Menu>
          </Screen>
          <Screen name="other" />
        </Navigator>
      </IdleTimeout>
    );
  }
  const screen = await renderTest(<App />, { module: 'hd44780-20x4' });
  const atStart = screen.text();
  await screen.press('down', 'select', 'select');
  expect(screen.text()).toContain('Sure?');
  await screen.wait(1000);
  expect([screen.text(), answers]).toEqual([atStart, [false]]);
});
