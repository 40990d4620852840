import { renderTest } from 'nematic/testing';
import { expect, test } from 'vitest';
import DataLogger from './app.js';

const module = 'pg320240';

test('it adds a record a minute, until it is paused', async () => {
  const screen = await renderTest(<DataLogger />, { module });
  expect(screen.text()).toContain('20160');
  await screen.wait(60_000);
  await screen.tapText('Pause');
  await screen.wait(60_000);
  expect(screen.text()).toMatch(/20161 .*12:02/);
});

test('a drag scrolls the log, and a tap opens a record', async () => {
  const screen = await renderTest(<DataLogger />, { module });
  await screen.tapText('Log');
  await screen.press('drag:100x230:100x70');
  await screen.tapText('11:45');
  expect(screen.text()).toMatch(/Jan 01 11:45.*Air.\d\d\.\d°C/s);
});

test('three buttons erase the card on 16x2', async () => {
  const screen = await renderTest(<DataLogger />, { module: 'hd44780-16x2' });
  await screen.press('select', 'select', 'select', ...Array(7).fill('down'), 'select', 'down', 'select');
  await screen.press('wait:2000', 'hold:select', 'select', 'select', 'select');
  expect(screen.text()).toMatch(/<Log>.*Empty/s);
});
