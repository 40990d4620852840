import refresh from 'react-refresh/runtime';
import { expect, test } from 'vitest';

test('Fast Refresh keeps the open submenu and the focus', async () => {
  // The hook must be there before the renderer is loaded.
  refresh.injectIntoGlobalHook(globalThis);
  const { ActionItem, Menu, Submenu } = await import('nematic');
  const { renderTest } = await import('nematic/testing');
  const version = (label) => {
    function App() {
      return (
        <Menu>
          <Submenu label="Sub">
            <ActionItem label="First" />
            <ActionItem label={label} />
          </Submenu>
        </Menu>
      );
    }
    refresh.register(App, 'App');
    return App;
  };
  const App = version('Old');
  const screen = await renderTest(<App />, { module: 'hd44780-16x2' });
  await screen.press('select', 'down');
  version('New');
  await screen.act(() => refresh.performReactRefresh());
  expect(screen.text()).toBe(' First\n>New           ↓');
});
