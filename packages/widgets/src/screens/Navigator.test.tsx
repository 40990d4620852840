import { Button, Dialog, Navigator, Screen, Text, useNavigation } from 'nematic';
import { renderTest } from 'nematic/testing';
import { StrictMode, Suspense, use, useEffect, useState } from 'react';
import { expect, test } from 'vitest';

const module = 'hd44780-16x2';
let navigation;

function Counter({ name }) {
  const [count, setCount] = useState(0);
  return <Button label={`${name} ${count}`} onSelect={() => setCount(count + 1)} />;
}

function App({ reading = 20, extra = true, home = undefined }) {
  navigation = useNavigation();
  return (
    <Navigator home={home}>
      <Screen name="main">
        <Counter name="main" />
        <Button label="Open" onSelect={() => navigation.push('detail')} />
      </Screen>
      <Screen name="detail">
        <Counter name="detail" />
        <Text>{reading} °C</Text>
      </Screen>
      {extra && (
        <Screen name="extra">
          <Text>extra</Text>
        </Screen>
      )}
    </Navigator>
  );
}
const start = (props = {}, on = 'hd44780-16x2') => renderTest(<App {...props} />, { module: on });
const words = (screen) => screen.text().replace(/\s+/g, ' ').trim();

test.each([
  ['six keys', ['select', 'down', 'select'], ['back']],
  ['an encoder', ['select', 'cw', 'select'], ['hold:select']],
  ['a keypad', ['type:585'], ['type:*']],
])('with %s, a covered screen keeps its state and focus, and a closed one loses them', async (_, open, close) => {
  const screen = await renderTest(
    <StrictMode>
      <App />
    </StrictMode>,
    { module: 'hd44780-16x2' },
  );
  await screen.press(...open, 'select');
  expect(words(screen)).toBe('>detail 1 < 20 °C');
  await screen.press(...close);
  expect(words(screen)).toBe('[main 1 ] >Open <');
  await screen.press('select');
  expect(words(screen)).toContain('detail 0');
});

test('a pushed screen sees fresh props', async () => {
  const screen = await start();
  await screen.press('down', 'select');
  await screen.rerender(<App reading={25} />);
  expect(screen.text()).toContain('25 °C');
});

test('replace leaves no way back to the replaced screen, and home closes everything', async () => {
  const screen = await start();
  await screen.act(() => [navigation.push('detail'), navigation.replace('extra')]);
  expect(words(screen)).toBe('extra');
  await screen.press('back', 'back');
  expect(words(screen)).toContain('main');
  await screen.act(() => [navigation.replace('detail'), navigation.push('extra')]);
  await screen.act(navigation.home);
  expect(words(screen)).toContain('main');
});

test('pushing an open screen goes back to it, so the stack cannot grow without end', async () => {
  const screen = await start();
  await screen.act(() => ['detail', 'extra', 'detail', 'detail'].map(navigation.push));
  await screen.press('back');
  expect(words(screen)).toContain('main');
});

test('a screen that stops being rendered closes, and does not come back by itself', async () => {
  const screen = await start({ home: 'detail' });
  await screen.act(() => navigation.push('extra'));
  await screen.rerender(<App home="detail" extra={false} />);
  await screen.rerender(<App home="detail" />);
  expect(words(screen)).toContain('detail');
});

test('a screen can be added and pushed at once, and pushed from a first effect', async () => {
  function Late() {
    const { push } = useNavigation();
    const [job, setJob] = useState('');
    useEffect(() => {
      setJob('benchy');
      push('job');
    }, [push]);
    return (
      <Navigator>
        <Screen name="main">
          <Text>main</Text>
        </Screen>
        {job && (
          <Screen name="job">
            <Text>{job}</Text>
          </Screen>
        )}
      </Navigator>
    );
  }
  const screen = await renderTest(<Late />, { module });
  expect(words(screen)).toBe('benchy');
  await screen.press('back');
  expect(words(screen)).toBe('main');
});

test('a touch module has a back bar on all but the lowest screen', async () => {
  const screen = await start({}, 'pg320240');
  expect(screen.text()).not.toContain('Back');
  await screen.tapText('Open');
  await screen.tapText('Back');
  expect(screen.text()).toContain('main');
});

test('an inner navigator goes back before the outer one, and a dialog waits while its screen is covered', async () => {
  function Next() {
    const { push } = useNavigation();
    return <Button label="Next" onSelect={() => push('two')} />;
  }
  function Nested() {
    navigation = useNavigation();
    return (
      <Navigator>
        <Screen name="main">
          <Dialog>Alarm</Dialog>
        </Screen>
        <Screen name="wizard">
          <Navigator>
            <Screen name="one">
              <Next />
            </Screen>
            <Screen name="two">
              <Text>two</Text>
            </Screen>
          </Navigator>
        </Screen>
      </Navigator>
    );
  }
  const screen = await renderTest(<Nested />, { module });
  await screen.act(() => navigation.push('wizard'));
  const seen = [];
  for (const key of ['select', 'back', 'back']) {
    await screen.press(key);
    seen.push(words(screen));
  }
  expect(seen).toEqual(['two', '>Next <', 'Alarm']);
});

test('a screen may wait under a Suspense around the navigator', async () => {
  let arrive;
  const data = new Promise((resolve) => {
    arrive = resolve;
  });
  const Slow = () => <Text>{use(data)}</Text>;
  const app = (
    <Suspense fallback={<Text>wait</Text>}>
      <Navigator>
        <Screen name="main">
          <Slow />
        </Screen>
      </Navigator>
    </Suspense>
  );
  const screen = await renderTest(app, { module });
  expect(words(screen)).toBe('wait');
  await screen.act(() => arrive('done'));
  await screen.wait(500);
  expect(words(screen)).toBe('done');
});

test('mistakes are named', async () => {
  const screen = await start();
  await expect(screen.act(() => navigation.push('detial'))).rejects.toThrow(
    'No <Screen> is named "detial". Use one of "main", "detail", "extra".',
  );
  const twins = (
    <Navigator>
      <Screen name="a" />
      <Screen name="a" />
    </Navigator>
  );
  await expect(renderTest(twins, { module })).rejects.toThrow('Two <Screen>s are named "a"');
  await expect(renderTest(<Screen name="a" />, { module })).rejects.toThrow('must be inside a <Navigator>');
  await screen.rerender(<Text>none</Text>);
  expect(() => navigation.pop()).toThrow('found no <Navigator>');
});
