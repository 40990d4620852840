import { renderTest } from 'nematic/testing';
import { expect, test } from 'vitest';
import Printer from './app.js';

test('an encoder stops one print, and starts another that runs to its end', async () => {
  const screen = await renderTest(<Printer />, { module: 'hd44780-20x4' });
  await screen.press('select', 'cw', 'select');
  expect(screen.text()).toContain('Stop the print?');
  await screen.press('cw', 'select');
  expect(screen.text()).toContain('Ready');
  await screen.press('select', 'select', 'cw', 'select', 'cw', 'select', 'wait:61000');
  expect(screen.text()).toMatch(/clip +1m left\n.* 50%/);
  await screen.wait(61_000);
  expect(screen.text()).toContain('Take clip off');
  await screen.press('select');
  expect(screen.text()).toContain('Ready');
});

test('a paused print stands still', async () => {
  const screen = await renderTest(<Printer />, { module: 'pg320240' });
  await screen.tapText('Pause');
  await screen.wait(60_000);
  expect(screen.text()).toContain('62%');
  await screen.tapText('Resume');
  await screen.wait(60_000);
  expect(screen.text()).toContain('63%');
});
