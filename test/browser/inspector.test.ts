import { readFileSync } from 'node:fs';
import { findModule } from '@nematic/display';
import { createEmulator, parseTrace, replayTrace } from '@nematic/emulator';
import { decode } from 'fast-png';
import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { COUNTER, OVEN } from './apps.js';
import { drawnDots, PATIENCE, panelText, reads, sharedChromium, shows } from './chromium.js';
import { devServer } from './dev-server.js';

const open = sharedChromium();

async function start(app, module, text) {
  const page = await open((await devServer({ 'app.tsx': app }, '--module', module)).url);
  await shows(page, text);
  return page;
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('link', { name }).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

const markedPixels = (page) =>
  page.locator('.marks').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((level, at) => at % 4 === 3 && level > 0).length;
  });

test('the inspector shows what one changed digit costs, on each bus', async () => {
  const page = await start(COUNTER, 'hd44780-16x2', 'Count 0');
  await page.keyboard.press('ArrowUp');
  await shows(page, 'Count 1');
  // An address and the digit, against two rows of an address and 16 characters.
  await reads(page, '#writes', /^2$/);
  await reads(page, '#full-writes', /^34$/);
  expect(await page.locator('#instructions li').allTextContents()).toEqual([
    expect.stringMatching(/DDRAM.*06/i),
    expect.stringMatching(/31/),
  ]);
  expect(await page.locator('.slots canvas').count()).toBe(8);

  // 34 writes of four bytes, each of nine clocks.
  await page.getByLabel('Bus speed').selectOption('i2c100');
  await reads(page, '#full-bus-time', /^12\.2\sms$/);

  expect(await markedPixels(page)).toBe(0);
  await page.getByLabel('Rewritten dots').check();
  const pitch = (await page.locator('.marks').evaluate(({ width }) => width)) / (16 * 6 - 1 + 8);
  expect(await markedPixels(page)).toBe(5 * 8 * pitch ** 2);
  await page.getByLabel('Rewritten dots').uncheck();
  await page.getByLabel('Layout boxes').check();
  expect(await markedPixels(page)).toBeGreaterThan(0);
});

test('each layer of an S1D13700 is shown alone', async () => {
  const page = await start(OVEN, 'pg320240', 'Target');
  await reads(page, '#planes', /Layer 1\s+Layer 2\s+CGRAM/);
});

test.each(['ssd1306-128x64', 'sh1106-128x64', 'st7565-128x64', 'st7920-128x64'])(
  'the glass of %s shows the dots of the app, and none while it sleeps',
  async (module) => {
    const app = `import { useState } from 'react';
      import { Box, DisplayControl, useInput } from 'nematic';
      export default function App() {
        const [sleep, setSleep] = useState(false);
        useInput(() => setSleep(!sleep));
        return <Box marginLeft={100} width={3} height={2} inverse><DisplayControl sleep={sleep} /></Box>;
      }`;
    const page = await open((await devServer({ 'app.tsx': app }, '--module', module)).url);
    const [mark, blank] = [`${'.'.repeat(100)}###${'.'.repeat(25)}`, '.'.repeat(128)];
    const rows = async () => (await drawnDots(page, 128, 64)).split('\n');
    await expect.poll(rows, PATIENCE).toEqual([mark, mark, ...Array(62).fill(blank)]);
    await page.keyboard.press('ArrowUp');
    await expect.poll(rows, PATIENCE).toEqual(Array(64).fill(blank));
  },
);

test('a power cycle and noise spoil the picture until healing mends it', async () => {
  const page = await start(OVEN, 'hd44780-20x4', 'Target');
  const healthy = await panelText(page);
  await page.getByLabel('Heal', { exact: true }).uncheck();
  await page.getByRole('button', { name: 'Power cycle' }).click();
  await shows(page, /^$/);
  await page.getByRole('button', { name: 'Noise' }).click();
  await page.getByLabel('Heal', { exact: true }).check();
  await page.locator('#healed').waitFor({ state: 'hidden' });
  await expect.poll(() => panelText(page), PATIENCE).toBe(healthy);
});

test('a saved trace replays to the dots on the canvas, and the pictures can be read', async () => {
  const page = await start(OVEN, 'pg12864wrm', 'Target');
  await page.getByLabel('Bus speed').selectOption('i2c400');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.locator('main').press(key);
  await shows(page, 'Light');

  await expect
    .poll(
      async () => {
        const { name, bytes } = await download(page, 'Trace');
        const trace = parseTrace(bytes.toString(), name);
        const art = replayTrace(trace, createEmulator(findModule(trace.module)))
          .at(-1)
          .toArt();
        return art.includes('#') && art === (await drawnDots(page, 128, 64));
      },
      { ...PATIENCE, interval: 500 },
    )
    .toBe(true);
  const png = await download(page, 'PNG');
  expect(png.name).toBe('app-pg12864wrm.png');
  const gif = new GifReader((await download(page, 'GIF')).bytes);
  expect(gif.numFrames()).toBeGreaterThan(1);
  expect(gif.width).toBe(decode(png.bytes).width);
});

test('dots fade in slowly, unless that is switched off', async () => {
  const app = `import { useState } from 'react';
    import { Box, useInput } from 'nematic';
    export default function App() {
      const [on, setOn] = useState(false);
      useInput(() => setOn(!on));
      return <Box width={128} height={64} inverse={on} />;
    }`;
  const page = await open((await devServer({ 'app.tsx': app })).url);
  await reads(page, '#status', 'Live');
  /** The shades that a dot has on its way, at 60 pictures a second of the page's own clock. */
  async function shades() {
    await page.evaluate(() => {
      const canvas = document.querySelector('.dots');
      const seen = new Set();
      let nowMs = performance.now();
      performance.now = () => nowMs;
      const look = () => {
        nowMs += 16;
        seen.add(canvas.getContext('2d').getImageData(canvas.width / 2 + 1, canvas.height / 2 + 1, 1, 1).data[0]);
        window.watching = requestAnimationFrame(look);
      };
      cancelAnimationFrame(window.watching);
      window.seen = seen;
      look();
    });
    const last = await drawnDots(page, 128, 64);
    await page.locator('main').press('ArrowUp');
    await expect.poll(() => drawnDots(page, 128, 64), PATIENCE).not.toBe(last);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return page.evaluate(() => window.seen.size);
  }
  await page.getByLabel('Slow crystal').uncheck();
  expect(await shades()).toBe(2);
  await page.getByLabel('Slow crystal').check();
  expect(await shades()).toBeGreaterThan(4);
});
