import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COUNTER, OVEN } from './apps.js';
import { PATIENCE, panelText, reads, sharedChromium, shows } from './chromium.js';
import { devServer } from './dev-server.js';

const open = sharedChromium();

async function start(files) {
  const server = await devServer(files);
  return { ...server, page: await open(server.url) };
}

async function counted(files) {
  const started = await start(files);
  await shows(started.page, 'Count 0');
  await started.page.keyboard.press('ArrowUp');
  await shows(started.page, 'Count 1');
  return started;
}

const errorGoes = (page) => page.locator('#problem').waitFor({ state: 'hidden' });

test('a save keeps the state and the place in the menu', async () => {
  const { page, save } = await start({ 'app.tsx': OVEN });
  await shows(page, 'Target 180');
  for (const key of ['Enter', 'ArrowUp', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await shows(page, 'Light');
  save('app.tsx', OVEN.replace('"Light"', '"Lamp"'));
  await shows(page, 'Lamp');
  await page.keyboard.press('Escape');
  await shows(page, 'Target 185');
});

test('twenty saves in a row each reach the page', async () => {
  const { page, save } = await start({ 'app.tsx': OVEN });
  await shows(page, 'Oven');
  const times = [];
  for (let count = 1; count <= 20; count++) {
    const startMs = performance.now();
    save('app.tsx', OVEN.replace('"Oven"', `"Oven ${count}"`));
    await shows(page, `Oven ${count} `);
    times.push(Math.round(performance.now() - startMs));
  }
  times.sort((a, b) => a - b);
  console.log(`From save to page: median ${times[10]} ms, slowest ${times[19]} ms.`);
});

test('the app runs on while its file is missing, and follows it when it is back', async () => {
  const { page, save, folder } = await counted({ 'app.tsx': COUNTER });
  rmSync(join(folder, 'app.tsx'));
  await reads(page, '#problem-message', 'app.tsx: no such file');
  save('app.tsx', COUNTER.replace('Count ', 'Total '));
  await errorGoes(page);
  await shows(page, 'Total 1');
});

test('a save by renaming, in UTF-16, keeps the state, and a change of hooks starts the component afresh', async () => {
  const { page, save, folder } = await counted({ 'app.tsx': COUNTER });
  save('app.tmp', Buffer.from(`\ufeff${COUNTER.replace('Count ', 'Total ').replaceAll('\n', '\r\n')}`, 'utf16le'));
  renameSync(join(folder, 'app.tmp'), join(folder, 'app.tsx'));
  await shows(page, 'Total 1');
  save(
    'app.tsx',
    COUNTER.replace('  useInput(', '  const [unit] = useState("eggs");\n  useInput(').replace(
      '{count}<',
      '{count} {unit}<',
    ),
  );
  await shows(page, 'Count 0 eggs');
});

test('a nameless component keeps its state below a context of the same file', async () => {
  const app = `import { createContext, use, useState } from 'react';
    import { Text, useInput } from 'nematic';
    const Word = createContext<string>('one');
    const Other = createContext(0);
    function Inner() {
      const [count, setCount] = useState(0);
      useInput(() => setCount(count + 1));
      return <Text>Count {count} {use(Word)}</Text>;
    }
    export default () => <Other value={1}><Inner /></Other>;`;
  const { page, save } = await counted({ 'app.tsx': app });
  save('app.tsx', app.replace("'one'", "'two'"));
  await shows(page, 'Count 1 two');
});

test('only a saved file and its importers run again', async () => {
  const app = `import { useState } from 'react';
    import { Text, useInput } from 'nematic';
    import bump, { presses } from './store.js';
    import { Label } from './parts/Label.js';
    export default function App() {
      const [, redraw] = useState({});
      useInput(() => { bump(); redraw({}); });
      return <Text><Label /> {presses}</Text>;
    }`;
  const { page, save, output } = await counted({
    'app.tsx': app,
    'store.ts': "console.log('store ran'); export let presses = 0; export default () => { presses++; };",
    'parts/Label.tsx': "import words from './words.json'; export function Label() { return words.label; }",
    'parts/words.json': '{ "label": "Count" }',
  });
  save('parts/words.json', '{ "label": "Total" }');
  await shows(page, 'Total 1');
  save('app.tsx', app.replace('{presses}<', '{presses} times<'));
  await shows(page, 'Total 1 times');
  await page.keyboard.press('ArrowUp');
  await shows(page, 'Total 2 times');
  save('parts/words.json', '{ "label": "Sum" }');
  await shows(page, 'Sum 2 times');
  expect(output().match(/store ran/g)).toHaveLength(1);
  save('store.ts', 'export let presses = 40; export default () => { presses++; };');
  await shows(page, 'Sum 40 times');
});

test('a syntax error shows with its line while the app runs on, and goes when fixed', async () => {
  const { page, save, output } = await counted({ 'app.tsx': COUNTER });
  save('app.tsx', COUNTER.replace('count + 1', 'count + '));
  await reads(page, '#problem-place', /app\.tsx:6:\d+$/);
  await reads(page, '.faulty', 'setCount(count + )');
  await page.keyboard.press('ArrowUp');
  await shows(page, 'Count 2');
  save('app.tsx', COUNTER.replace('Count ', 'Total '));
  await errorGoes(page);
  await shows(page, 'Total 2');
  expect(output().match(/app\.tsx:6/g)).toHaveLength(1);
});

test('a misspelt import shows with its own line, whatever types come before it', async () => {
  const types = 'interface Unused {\n  value: number;\n}\n\n';
  const { page, save } = await counted({
    'app.tsx': `export { Shape } from './types.js';\n${COUNTER}`,
    'types.ts': 'export interface Shape {}',
  });
  save('app.tsx', types + COUNTER.replaceAll('useInput', 'useInpt'));
  await reads(page, '#problem-place', /app\.tsx:6:16$/);
  await reads(page, '#problem-message', 'Did you mean to import "useInput"');
});

test('an error in a handler can be dismissed, and shows again when it recurs', async () => {
  const { page } = await start({ 'app.tsx': COUNTER.replace('count + 1', 'count.no.such') });
  await shows(page, 'Count 0');
  await page.keyboard.press('ArrowUp');
  await page.getByRole('button', { name: 'Dismiss the error' }).click();
  await errorGoes(page);
  // The first key takes the error off the panel.
  for (const key of ['ArrowUp', 'ArrowUp']) await page.keyboard.press(key);
  await page.locator('#problem').waitFor();
});

test('each kind of run-time error shows with its line, and goes when fixed', async () => {
  const { page, save } = await counted({ 'app.tsx': COUNTER });
  const faults = [
    ['  return <Text>', "  throw new Error('in render');\n  return <Text>", 'in render', 7],
    ['export default', "throw new Error('at import');\nexport default", 'at import', 4],
    ['setCount(count + 1)', "{ throw new Error('in a handler'); }", 'in a handler', 6],
    ['setCount(count + 1)', "setTimeout(() => { throw new Error('in a timer'); })", 'in a timer', 6],
    ['setCount(count + 1)', "void Promise.reject(new Error('in a promise'))", 'in a promise', 6],
    ['<Text>Count {count}</Text>', '<div />', 'is not something a display can show', 7],
  ];
  for (const [good, bad, message, line] of faults) {
    save('app.tsx', COUNTER.replace(good, bad).replace('Count {', 'Faulty {'));
    if (good.startsWith('setCount')) {
      await shows(page, 'Faulty');
      await page.keyboard.press('ArrowUp');
    }
    await reads(page, '#problem-message', message);
    await reads(page, '#problem-place', new RegExp(`app\\.tsx:${line}:\\d+$`));
    save('app.tsx', COUNTER);
    await errorGoes(page);
    await shows(page, /^Count \d+$/);
  }
});

test('an app that is broken from the start loads once it is mended', async () => {
  const { page, save, output } = await start({ 'app.tsx': 'export default function (' });
  await reads(page, '#problem-place', /app\.tsx:1:\d+$/);
  save('app.tsx', "import './hang.js';\nexport { default } from './later/Counter.js';");
  await reads(page, '#problem-message', 'Could not resolve');
  save('hang.ts', "console.log('waiting'); await new Promise(() => {}); export {};");
  save('later/Counter.tsx', COUNTER);
  await expect.poll(output, PATIENCE).toMatch('waiting');
  save('hang.ts', 'export {};');
  await errorGoes(page);
  await shows(page, 'Count 0');
});

test('markup in the text of an app or of an error stays text', async () => {
  const markup = '<img src=x onerror=a()>';
  const { page, save } = await start({ 'app.tsx': COUNTER.replace('Count {count}', `{'${markup}'}`) });
  await shows(page, markup);
  save('app.tsx', `throw new Error('${markup}'); export {};`);
  await reads(page, '#problem-message', markup);
  await reads(page, '.faulty', markup);
  expect(await page.locator('main img').count()).toBe(0);
});

test('the page says when the server has gone, and picks up the next one', async () => {
  const { page, stop, url } = await counted({ 'app.tsx': COUNTER });
  await stop();
  await reads(page, '#status', 'Offline');
  await devServer({ 'app.tsx': OVEN }, '--module', 'pc4004', '--port', new URL(url).port);
  await expect.poll(() => panelText(page), PATIENCE).toMatch('Target');
  await reads(page, '.silk', 'PC4004');
});
