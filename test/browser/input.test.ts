import { expect, test } from 'vitest';
import { ECHO, OVEN } from './apps.js';
import { PATIENCE, reads, sharedChromium, shows } from './chromium.js';
import { devServer } from './dev-server.js';

const open = sharedChromium();

async function echo(flags, options) {
  const page = await open((await devServer({ 'app.tsx': ECHO }, ...flags)).url, options);
  await shows(page, '0: none');
  return page;
}

/** The middle of a dot on a glass that shows `width` dots across, inside a margin of 4. */
async function dot(page, width, x, y) {
  const box = await page.locator('.glass').boundingBox();
  const pitch = box.width / (width + 8);
  return [box.x + (4.5 + x) * pitch, box.y + (4.5 + y) * pitch];
}

test('the keyboard, the buttons, the encoder and the keypad each send their event once', async () => {
  const page = await echo([]);
  let count = 0;
  const next = (event) => shows(page, new RegExp(`^${++count}: ${event}$`));
  const keys = { ArrowUp: 'up', ArrowLeft: 'left', Enter: 'select', Escape: 'back', ']': 'cw', '[': 'ccw' };
  for (const [key, name] of Object.entries(keys)) {
    await page.keyboard.press(key);
    await next(`key ${name}`);
  }
  await page.keyboard.press('q');
  await next('char q');
  const buttons = { Down: 'key down', Right: 'key right', Back: 'key back', 'Turn clockwise': 'key cw', 7: 'char 7' };
  for (const [name, event] of Object.entries(buttons)) {
    await page.getByRole('button', { name, exact: true }).click();
    await next(event);
  }
  // The button that the mouse clicked has not kept the focus.
  await page.keyboard.press('Enter');
  await next('key select');

  await page.locator('.glass').hover();
  await page.mouse.wheel(0, -120);
  await next('key ccw');
  const { x, y, width, height } = await page.locator('#knob').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2 - 45);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 19, y + height / 2 - 41);
  await page.mouse.up();
  await next('key cw');
});

test('a held button repeats or makes a long press, and closing its page lets it go', async () => {
  const page = await echo([]);
  await page.getByRole('button', { name: 'Select' }).hover();
  await page.mouse.down();
  await shows(page, '1: hold select');
  await page.mouse.up();

  const other = await open(page.url());
  await shows(other, '1: hold select');
  await other.keyboard.down('ArrowDown');
  await shows(page, 'key down repeat');
  await other.close();
  // A button that was still down would ignore this press, and go on repeating.
  await expect
    .poll(async () => {
      await page.keyboard.press('x');
      await page.waitForTimeout(400);
      return page.locator('.glass').getAttribute('aria-label');
    }, PATIENCE)
    .toMatch('char x');
});

test('the mouse taps and drags on a touch panel, dot for dot', async () => {
  const page = await echo(['--module', 'pg320240']);
  await page.mouse.click(...(await dot(page, 320, 120, 40)));
  await shows(page, '1: tap 120 40');
  await page.mouse.down();
  await page.mouse.move(...(await dot(page, 320, 300, 200)), { steps: 3 });
  await page.mouse.up();
  await shows(page, 'drag 300 200 done');
});

test('a turned panel is shown upright, and touch follows', async () => {
  const page = await echo(['--module', 'pg320240', '--rotate', '90']);
  await page.mouse.click(...(await dot(page, 240, 30, 250)));
  await shows(page, '1: tap 30 250');
});

test('every control can be reached and worked without a mouse', async () => {
  const page = await echo([]);
  const reached = [];
  for (let step = 0; step < 45; step++) {
    await page.keyboard.press('Tab');
    reached.push(await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent));
  }
  expect(reached).toEqual(expect.arrayContaining(['Add a panel', 'Module', 'Bus speed', 'Up', 'Noise', 'Trace']));
  await page.getByRole('button', { name: 'Left' }).press('Space');
  await page.getByRole('button', { name: 'Right' }).press('Enter');
  await shows(page, /^2: key right$/);
  await page.getByRole('button', { name: 'Restart' }).press('Enter');
  await shows(page, '0: none');
});

test('at phone width nothing sticks out, and fingers work the buttons and the glass', async () => {
  const phone = { viewport: { width: 360, height: 740 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
  const page = await echo(['--module', 'pg320240'], phone);
  await page.getByRole('button', { name: 'Down' }).tap();
  await shows(page, /^1: key down$/);
  await page.touchscreen.tap(...(await dot(page, 320, 100, 100)));
  await shows(page, /^2: tap (99|100|101) (99|100|101)$/);
  await page.getByRole('button', { name: '7' }).tap();
  await shows(page, /^3: char 7$/);
  await page.getByLabel('Add a panel').selectOption('pc4004');
  await shows(page, '0: none', 1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('panels side by side take the same keys, and any module can be picked', async () => {
  const { url } = await devServer({ 'app.tsx': OVEN }, '--module', 'examples/driver/pcd8544.ts');
  const page = await open(url);
  await shows(page, 'Target 180');
  await page.getByLabel('Add a panel').selectOption('hd44780-20x4');
  await shows(page, 'Target 180', 1);
  for (const key of ['Enter', 'ArrowUp', 'Enter']) await page.locator('main').press(key);
  await shows(page, 'Target 185', 0);
  await shows(page, 'Target 185', 1);

  await page.getByRole('button', { name: 'Remove pcd8544-84x48' }).click();
  await expect.poll(() => page.locator('.panel').count(), PATIENCE).toBe(1);
  const picker = page.getByLabel('Module', { exact: true });
  const names = await picker.locator('option').allTextContents();
  expect(names).toEqual(expect.arrayContaining(['pcd8544-84x48', 'pc0802', 'sh1106-128x64', 'st7920-128x64']));
  for (const name of names) {
    await picker.selectOption(name);
    await reads(page, '.silk', name.toUpperCase());
    await shows(page, /Tar|180/);
    expect(await page.locator('#notices li').allTextContents()).toEqual([]);
  }
});
