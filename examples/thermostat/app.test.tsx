import { renderTest } from 'nematic/testing';
import { expect, test } from 'vitest';
import Thermostat from './app.js';

const module = 'hd44780-20x4';

test('the knob sets the target, and the boiler runs until the room is there', async () => {
  const screen = await renderTest(<Thermostat />, { module });
  await screen.press('cw');
  expect(screen.text()).toMatch(/Heat\n.*Set 21\.5/);
  await screen.wait(4 * 60_000);
  expect(screen.text()).toContain('Idle');
});

test('at night the lower target holds', async () => {
  const screen = await renderTest(<Thermostat />, { module, now: new Date(2025, 0, 1, 22, 29, 50) });
  expect(screen.text()).toContain('Set 21.0');
  await screen.wait(15_000);
  expect(screen.text()).toMatch(/Night\n.*Set 17\.0/);
});

test('the service menu needs its PIN, and a minute of rest locks it again', async () => {
  const screen = await renderTest(<Thermostat />, { module: 'pg320240' });
  await screen.tapText('Menu');
  await screen.tapText('Service');
  await screen.press('type:1234');
  expect(screen.text()).toContain('Swing');
  await screen.wait(60_000);
  expect(screen.backlight).toBe(false);
  await screen.press('select');
  await screen.tapText('Menu');
  await screen.tapText('Service');
  expect(screen.text()).toContain('Enter PIN');
});
