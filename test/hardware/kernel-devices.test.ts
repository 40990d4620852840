import { beforeAll, expect, test } from 'vitest';
import { runGuest } from './rig/run-guest.js';

let results: Record<string, never>;
beforeAll(async () => {
  results = await runGuest({ main: 'devices.ts' });
});

const button = (name, down) => ({ type: 'button', button: name, down });
const turn = (direction) => ({ type: 'turn', direction });

test('a bouncing button, an encoder and a keypad are heard through real GPIO events', () => {
  expect(results.gpioInputs.heard).toEqual([
    button('back', true),
    button('back', false),
    turn('cw'),
    turn('cw'),
    turn('ccw'),
    { type: 'char', char: '2' },
  ]);
});

test('the header is found by its label, a second app is told who has the lines, and closing releases them', () => {
  expect(results.gpioInputs.second).toMatch(
    /^NematicError: Line 24 of pinctrl-rp1 \(\/dev\/gpiochip1\) is in use by "nematic"/,
  );
  expect(results.gpioInputs.held).toEqual([12, 0]);
});

test('an input device gives keys, turns and calibrated touches, and is found again after unplugging', () => {
  expect(results.evdev).toEqual([
    { type: 'char', char: '7' },
    turn('ccw'),
    { type: 'touch', x: 127, y: 16, down: true },
    { type: 'touch', x: 127, y: 16, down: false },
    expect.stringMatching(/^The input device \/dev\/input\/event\d+ is gone \(ENODEV\)/),
    button('select', true),
  ]);
});

test("the plate's keys are read from its register", () => {
  expect(results.plateKeys).toEqual([button('down', true)]);
});

test('an adapter with only SMBus gets the same bytes as a command and a block', () => {
  expect(results.smbus).toMatch(/a=027 f=0000 c=49 I2C_BLOCK_DATA l=5 \[04-4d-49-1d-19\]\n.* c=11 BYTE /);
});

test('the event loop runs while the bus is busy', () => {
  expect(results.ticks).toBeGreaterThan(1);
});

test('each obstacle is named, and retries leak nothing', () => {
  expect(results.obstacles).toEqual({
    noAnswer: expect.stringMatching(/^NematicError: No answer at 0x26 on \/dev\/i2c-1 \(EREMOTEIO\)/),
    noLine: expect.stringMatching(/^NematicError: There is no line 536 on pinctrl-rp1 .* not those of sysfs/),
    noPermission: expect.stringMatching(/^NematicError: No permission to open \/dev\/i2c-1\..*usermod -aG i2c/),
    leaked: 0,
  });
  expect(results.withoutKoffi).toMatch(/^NematicError: .* need the optional package koffi\. Run "npm install/);
});

test('the survey lists what the kernel has, and the package that is missing', () => {
  expect(results.survey).toMatchObject({
    gpioChips: [
      { path: '/dev/gpiochip0', label: 'other', lines: 28, isHeader: false },
      { path: '/dev/gpiochip1', label: 'pinctrl-rp1', lines: 28, isHeader: true },
    ],
    i2cBuses: expect.arrayContaining([{ path: '/dev/i2c-1', name: 'Test adapter' }]),
    spiDevices: [{ path: '/dev/spidev0.0' }],
    inputDevices: expect.arrayContaining([expect.objectContaining({ name: 'Test Touch Panel' })]),
    problems: [{ subject: 'serial', message: expect.stringContaining('serialport') }],
  });
});
