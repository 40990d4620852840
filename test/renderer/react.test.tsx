import { liveYogaNodes } from '@nematic/renderer';
import { Box, render, Text, useInput } from 'nematic';
import { renderTest } from 'nematic/testing';
import {
  Activity,
  Component,
  createContext,
  Fragment,
  StrictMode,
  Suspense,
  startTransition,
  use,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  useTransition,
  ViewTransition,
} from 'react';
import { expect, test, vi } from 'vitest';

const module = 'hd44780-16x2';

function Counter({ label = '' }) {
  const [count, setCount] = useState(0);
  useInput(() => setCount(count + 1));
  return (
    <Text>
      {label}
      {count}
    </Text>
  );
}

test('each key sees the state that the one before left', async () => {
  const app = render(<Counter />, { module });
  for (const key of ['up', 'up', 'select']) app.input(key);
  await app.settled();
  expect(app.text().trim()).toBe('3');
  await app.unmount();
});

test('state follows keys when children are reordered', async () => {
  const Named = ({ name }) => <Text>{useState(name)[0]}</Text>;
  const list = (names) => (
    <Box flexDirection="row">
      {names.map((name) => (
        <Named key={name} name={name} />
      ))}
    </Box>
  );
  const screen = await renderTest(list(['a', 'b', 'c']), { module });
  await screen.rerender(list(['c', 'd', 'a']));
  expect(screen.text()).toBe('cda\n');
});

test('context reaches consumers, and a layout effect can measure before anything is shown', async () => {
  const Word = createContext('');
  function Measured() {
    const ref = useRef(null);
    const [width, setWidth] = useState(0);
    useLayoutEffect(() => setWidth(ref.current.rect.width), []);
    return (
      <Box ref={ref}>
        <Text>
          {use(Word)} {width}
        </Text>
      </Box>
    );
  }
  const screen = await renderTest(
    <Word value="Wide">
      <Measured />
    </Word>,
    { module },
  );
  expect(screen.text()).toBe('Wide 80\n');
});

function deferred() {
  let resolve;
  return {
    promise: new Promise((done) => {
      resolve = done;
    }),
    resolve,
  };
}
const Await = ({ promise }) => <Text>{use(promise)}</Text>;

test('Suspense shows its fallback, and hides what it had shown', async () => {
  const [first, second] = [deferred(), deferred()];
  const app = ({ promise }) => (
    <Suspense fallback={<Text>Wait</Text>}>
      <Await promise={promise} />
    </Suspense>
  );
  const screen = await renderTest(app(first), { module });
  expect(screen.text()).toBe('Wait\n');
  await screen.act(() => first.resolve('One'));
  expect(screen.text()).toBe('One\n');
  await screen.rerender(app(second));
  expect(screen.text()).toBe('Wait\n');
  await screen.act(() => second.resolve('Two'));
  expect(screen.text()).toBe('Two\n');
});

test('a transition keeps the old screen until the new one is ready', async () => {
  const next = deferred();
  function App() {
    const [promise, setPromise] = useState();
    const [pending, start] = useTransition();
    useInput(() => start(() => setPromise(next.promise)));
    return (
      <Suspense fallback={<Text>Wait</Text>}>
        {promise ? <Await promise={promise} /> : <Text>Old{pending && '...'}</Text>}
      </Suspense>
    );
  }
  const screen = await renderTest(<App />, { module });
  await screen.press('select');
  expect(screen.text()).toBe('Old...\n');
  await screen.act(() => next.resolve('New'));
  expect(screen.text()).toBe('New\n');
});

test('StrictMode runs effects twice, and a key still counts once', async () => {
  const log = [];
  function App() {
    useEffect(() => {
      log.push('on');
      return () => log.push('off');
    }, []);
    return <Counter />;
  }
  const screen = await renderTest(
    <StrictMode>
      <App />
    </StrictMode>,
    { module },
  );
  await screen.press('up');
  expect([log, screen.text()]).toEqual([['on', 'off', 'on'], '1\n']);
});

test('a hidden Activity keeps its state and hears no keys', async () => {
  const app = (mode) => (
    <Activity mode={mode}>
      <Counter />
    </Activity>
  );
  const screen = await renderTest(app('visible'), { module });
  await screen.press('up');
  await screen.rerender(app('hidden'));
  await screen.press('up');
  expect(screen.text()).toBe('\n');
  await screen.rerender(app('visible'));
  expect(screen.text()).toBe('1\n');
});

function Broken() {
  throw new Error('No sensor');
}

test('an error boundary catches what is thrown inside it', async () => {
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render() {
      return this.state.error ? <Text>Sorry</Text> : this.props.children;
    }
  }
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(
    (
      await renderTest(
        <Boundary>
          <Broken />
        </Boundary>,
        { module },
      )
    ).text(),
  ).toBe('Sorry\n');
  logged.mockRestore();
});

test('an uncaught error shows on the panel and on stderr, until another app is rendered', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const app = render(<Broken />, { module });
  await app.settled();
  expect(app.text()).toBe('Error\nNo sensor');
  expect(logged).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('No sensor'));
  app.rerender(<Text>Fine</Text>);
  await app.settled();
  expect(app.text()).toBe('Fine\n');
  await app.unmount();
  logged.mockRestore();
});

test("an error in a key's handler shows until the next key, and the app keeps its state", async () => {
  function App() {
    useInput(({ key }) => key === 'select' && Broken(), { capture: true });
    return <Counter />;
  }
  const screen = await renderTest(<App />, { module });
  await screen.press('up');
  await expect(screen.press('select')).rejects.toThrow('No sensor');
  expect(screen.text()).toBe('Error\nNo sensor');
  await screen.press('up');
  expect(screen.text()).toBe('1\n');
});

test('several displays run in one process, each with its own keys', async () => {
  const [left, right] = await Promise.all(
    ['pc0802', 'pg320240'].map((module) => renderTest(<Counter label="n" />, { module })),
  );
  await Promise.all([left.press('up', 'up'), right.press('up')]);
  expect([left.text(), right.text()]).toEqual(['n2\n', 'n1']);
});

test('every Yoga node is freed: after 1,000 mounts, an abandoned render, and an unmount from an effect', async () => {
  const before = liveYogaNodes();
  const never = deferred().promise;
  const tree = (
    <Box>
      <Text>
        a<Text>b</Text>
      </Text>
      <Suspense>
        <Box>
          <Text>c</Text>
        </Box>
        <Await promise={never} />
      </Suspense>
    </Box>
  );
  for (let round = 0; round < 1000; round++) {
    const app = render(tree, { module: 'pc0802' });
    expect(liveYogaNodes()).toBeGreaterThan(before);
    await app.unmount();
  }
  let stopped;
  function Quitter() {
    useLayoutEffect(() => {
      stopped = app.unmount();
    });
    return tree;
  }
  const app = render(null, { module });
  app.rerender(<Quitter />);
  await stopped;
  expect(liveYogaNodes()).toBe(before);
});

test("the stepped clock drives an app's timers and Date, and leaves the process's own alone", async () => {
  function Clock() {
    const [now, setNow] = useState(new Date());
    useEffect(() => {
      const timer = setTimeout(() => setNow(new Date()), 1000 - now.getMilliseconds());
      return () => clearTimeout(timer);
    }, [now]);
    return <Text>{now.toTimeString().slice(0, 8)}</Text>;
  }
  const real = setTimeout;
  const screen = await renderTest(<Clock />, { module });
  await screen.wait(61_000);
  expect(screen.text()).toBe('12:01:01\n');
  expect(setTimeout).toBe(real);
});

test('a ViewTransition changes at once, and a Fragment may have a ref', async () => {
  function App() {
    const [count, setCount] = useState(0);
    useInput(() => startTransition(() => setCount(count + 1)));
    return (
      <Fragment ref={useRef(null)}>
        <ViewTransition key={Math.min(count, 1)} ref={useRef(null)}>
          <Text>{count}</Text>
        </ViewTransition>
        <Text>End</Text>
      </Fragment>
    );
  }
  const screen = await renderTest(<App />, { module });
  await screen.press('up', 'up');
  expect(screen.text()).toBe('2\nEnd');
});

test('an onLayout that never settles ends in an error', async () => {
  function App() {
    const [count, setCount] = useState(0);
    return <Box width={1 + (count % 2)} onLayout={() => count < 5000 && setCount(count + 1)} />;
  }
  const onError = vi.fn();
  const app = render(<App />, { module, onError });
  await app.settled();
  expect(onError).toHaveBeenCalledOnce();
  expect(app.text()).toMatch(/^Error\nMaximum update/);
  await app.unmount();
});

test.each([module, 'pg12864wrm'])('on %s, what a handler shows as it unmounts stays on the panel', async (module) => {
  function App() {
    const [word, setWord] = useState('On');
    useInput(() => {
      setWord('Off');
      app.unmount();
    });
    return <Text>{word}</Text>;
  }
  const app = render(<App />, { module });
  await app.ready;
  app.input('up');
  await app.unmount();
  expect(app.text().trim()).toBe('Off');
  expect(app.picture()).toEqual((await renderTest(<Text>Off</Text>, { module })).picture());
});

test('input refuses what no device reports', async () => {
  const app = render(<Counter />, { module });
  expect(() => app.input('dwon')).toThrow('Did you mean "down"');
  expect(() => app.input({ type: 'key', key: 'up' })).toThrow("not a device's event");
  await app.unmount();
});
