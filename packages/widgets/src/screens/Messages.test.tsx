import { Button, Dialog, Messages, Navigator, Screen, Text, useConfirm, useNavigation, useToast, Words } from 'nematic';
import { renderTest } from 'nematic/testing';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';

let confirm;
let toast;
let navigation;
function Asker() {
  confirm = useConfirm();
  toast = useToast();
  navigation = useNavigation();
  return null;
}

async function start(module = 'hd44780-16x2') {
  const pressed = vi.fn();
  const answers = [];
  const app = (asker = true) => (
    <StrictMode>
      {asker && <Asker />}
      <Navigator>
        <Screen name="main">
          <Button label="One" onSelect={pressed} />
          <Button label="Two" onSelect={pressed} />
        </Screen>
      </Navigator>
    </StrictMode>
  );
  const screen = await renderTest(app(), { module });
  const ask = (...question) => screen.act(() => void confirm(...question).then((answer) => answers.push(answer)));
  return { screen, app, ask, answers, pressed };
}

test.each([
  [['select'], false],
  [['back'], false],
  [['hold:select'], false],
  [['type:0'], false],
  [['cw', 'select'], true],
  [['down', 'down', 'select'], true],
  [['right', 'select'], true],
  [['type:6#'], true],
])('%j answers %s, and the focus returns to its place', async (keys, answer) => {
  const { screen, ask, answers, pressed } = await start();
  await screen.press('down');
  await ask('Erase all?');
  expect(screen.text()).toBe('Erase all?\n   >No< [Yes]');
  await screen.press(...keys);
  expect(answers).toEqual([answer]);
  expect(screen.text()).toContain('>Two');
  expect(pressed).not.toHaveBeenCalled();
});

test('taps reach only the dialog', async () => {
  const { screen, ask, answers, pressed } = await start('pg320240');
  await ask('Erase all?', { title: 'Log', yes: 'Erase' });
  await screen.tapText('One');
  await screen.tapText('NoErase');
  expect(answers).toEqual([true]);
  expect(pressed).not.toHaveBeenCalled();
});

test('questions take turns, and are refused by going home, by an unmount and after it', async () => {
  const { screen, app, ask, answers } = await start();
  await ask('First?');
  await ask('Second?');
  await screen.press('cw', 'select');
  expect(screen.text()).toBe('Second?\n   >No< [Yes]');
  await screen.act(navigation.home);
  await ask('Third?');
  await screen.rerender(app(false));
  await ask('Fourth?');
  expect(answers).toEqual([true, false, false, false]);
  expect(screen.text()).toContain('>One');
});

test('on 8x2 a long question slides by, and the focused answer is whole', async () => {
  const app = (
    <Words value={{ no: 'Abbruch', yes: 'Löschen' }}>
      <Asker />
      <Messages />
    </Words>
  );
  const screen = await renderTest(app, { module: 'hd44780-8x2' });
  await screen.act(() => void confirm('Alles löschen?'));
  expect(screen.text()).toBe('Alles lö\n>Abbruch');
  await screen.press('cw', 'wait:2700');
  expect(screen.text()).toBe('löschen?\n>Löschen');
});

test.each(['hd44780-20x4', 'ks0108-128x64', 'ssd1306-128x32', 'pg320240'])(
  'on %s a long message is read to its end on the way to OK',
  async (module) => {
    const onClose = vi.fn();
    const lines = Array.from({ length: 16 }, (_, at) => `line ${at}.`);
    const screen = await renderTest(
      <Dialog title="Log" onClose={onClose}>
        {lines.join('\n')}
      </Dialog>,
      { module },
    );
    let seen = screen.text();
    for (let turn = 0; turn < 18; turn++) {
      await screen.press('cw');
      seen += screen.text();
    }
    expect(lines.filter((line) => !seen.includes(line))).toEqual([]);
    await screen.press('select');
    expect(onClose).toHaveBeenCalledOnce();
  },
);

test('a toast shows for two seconds and takes no input', async () => {
  const { screen, pressed } = await start();
  await screen.act(() => toast('Saved'));
  await screen.press('select', 'wait:1999');
  expect(screen.text()).toBe('>One           <\n     Saved');
  expect(pressed).toHaveBeenCalledOnce();
  await screen.wait(1);
  expect(screen.text()).toContain('Two');
});

test('a flood of toasts keeps the first and the last four, and drops repeats', async () => {
  const { screen } = await start();
  await screen.act(() => Array.from({ length: 2000 }, (_, at) => toast(`#${at >> 1}`, { duration: 100 })));
  const seen = [];
  for (let turn = 0; turn < 6; turn++) {
    seen.push(/#\d+/.exec(screen.text())?.[0]);
    await screen.wait(100);
  }
  expect(seen).toEqual(['#0', '#996', '#997', '#998', '#999', undefined]);
});

test('a long toast stays until its end has slid into view', async () => {
  const { screen } = await start('hd44780-8x2');
  await screen.act(() => toast('Settings were saved'));
  await screen.wait(5000);
  expect(screen.text()).toContain('re saved');
});

test('with nowhere to show, the hooks say what to add', async () => {
  await renderTest(
    <>
      <Asker />
      <Text>Hi</Text>
    </>,
    { module: 'hd44780-16x2' },
  );
  expect(() => confirm('Sure?')).toThrow('useConfirm() has nowhere to show. Put <Messages />');
  expect(() => toast('Hi')).toThrow('useToast() has nowhere to show');
  expect(() => toast('Hi', { duration: -1 })).toThrow('cannot be -1');
});
