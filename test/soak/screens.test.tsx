import fc from 'fast-check';
import {
  ActionItem,
  Button,
  IdleTimeout,
  Menu,
  Navigator,
  PinLock,
  Screen,
  ScrollView,
  Tab,
  Tabs,
  Text,
  useConfirm,
  useNavigation,
  useToast,
} from 'nematic';
import { renderTest } from 'nematic/testing';
import { expect, test } from 'vitest';

function App() {
  const { push, replace } = useNavigation();
  const confirm = useConfirm();
  const toast = useToast();
  const erase = async () =>
    toast((await confirm('Erase the whole log, for good?', { title: 'Log' })) ? 'Erased' : 'Kept');
  return (
    <>
      <IdleTimeout after={2500} screensaver={<Text>zz</Text>} />
      <Navigator>
        <Screen name="home">
          <Button label="Go" onSelect={() => push('tabs')} />
        </Screen>
        <Screen name="tabs">
          <Tabs>
            <Tab label="Log">
              <ScrollView>
                <Button label="Erase" onSelect={erase} />
                <Text>{'A line of the log. '.repeat(12)}</Text>
                <Button label="Lock" onSelect={() => push('lock')} />
              </ScrollView>
            </Tab>
            <Tab label="Set-up">
              <Menu>
                <ActionItem label="Lock" onSelect={() => replace('lock')} />
                <ActionItem label="Erase" onSelect={erase} />
              </Menu>
            </Tab>
          </Tabs>
        </Screen>
        <Screen name="lock">
          <PinLock pin="01">
            <Button label="Erase" onSelect={erase} />
          </PinLock>
        </Screen>
      </Navigator>
    </>
  );
}

const key = fc.constantFrom(...'up down left right select select cw cw ccw back type:0 type:5 wait:1300'.split(' '));
const point = fc.tuple(fc.nat(319), fc.nat(239)).map((at) => at.join('x'));
const touch = fc.oneof(
  point.map((at) => `tap:${at}`),
  fc.tuple(point, point).map((ends) => `drag:${ends.join(':')}`),
);

test.each(['hd44780-8x2', 'hd44780-16x1', 'hd44780-40x4', 'ssd1306-128x32', 'ks0108-128x64', 'pg320240'])(
  'on %s no input throws or runs out of glyphs, and long presses always lead home',
  async (module) => {
    const screen = await renderTest(<App />, { module });
    const home = screen.text();
    const step = module === 'pg320240' ? fc.oneof(key, touch) : key;
    for (const steps of fc.sample(fc.array(step, { minLength: 30, maxLength: 30 }), { seed: 7, numRuns: 20 })) {
      await screen.press('select', ...steps, ...Array(8).fill('hold:select'), 'wait:10000', 'up');
      expect(screen.text()).toBe(home);
    }
    expect(screen.warnings).toEqual([]);
  },
);
