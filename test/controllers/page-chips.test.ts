import { findModule, HEAL_STEPS, withSettings } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { checkDriver, createEmulator, diffPictures } from '@nematic/emulator';
import { describe, expect, test } from 'vitest';
import { noise, pagePanel, view } from './page-chips-panel.js';

const NAMES = ['ssd1306-128x64', 'ssd1306-128x32', 'sh1106-128x64', 'st7565-128x64'];

describe.each(NAMES)('%s', (name) => {
  const { height } = findModule(name);
  const picture = noise(128, height, 1);

  function heal({ driver, emulator }) {
    for (let step = 0; step < 2 * HEAL_STEPS; step++) {
      const writes = driver.heal();
      for (let at = 0; at < writes.length; at++) emulator.write(1, writes.isData(at), writes.byte(at));
    }
  }

  test('one dot costs a page, two halves of a column and a byte', () => {
    const { show, blank, module } = pagePanel(name);
    const dot = blank();
    show(dot);
    dot.set(33, 9);
    expect(String(show(dot))).toBe(`1 c b1, 1 c 12, 1 c 0${1 + module.settings.columnOffset}, 1 d 02`);
  });

  test.each([3, 8, -5])('scrolling on by %i rows, all round RAM, costs only the pages that new rows enter', (rows) => {
    const { show } = pagePanel(name);
    const sheet = noise(128, 400, 1);
    show(view(sheet, 150, height));
    for (let step = 1; step < 24; step++) {
      expect(show(view(sheet, 150 + step * rows, height)).length).toBeLessThanOrEqual((rows === 8 ? 1 : 2) * 131 + 1);
    }
  });

  test('contrast is sent when its register changes, stays in range, and returns to that of the module', () => {
    const { show, emulator, module } = pagePanel(name);
    const top = name.startsWith('st7565') ? '3f' : 'ff';
    show(picture);
    expect(String(show(picture, { contrast: 1 }))).toBe(`1 c 81, 1 c ${top}`);
    expect([0.9999, 7].map((contrast) => show(picture, { contrast }).length)).toEqual([0, 0]);
    expect(String(show(picture, { contrast: -1 }))).toBe('1 c 81, 1 c 00');
    show(picture);
    expect(emulator.contrast).toBeCloseTo(module.settings.contrast, 2);
  });

  test('sleep and waking rewrite no RAM', () => {
    const { show } = pagePanel(name);
    show(picture);
    const bytes = [true, false].map((sleep) => String(show(picture, { sleep })).replaceAll('1 c ', ''));
    expect(bytes).toEqual(
      { ssd: ['ae, 8d, 10', '8d, 14, af'], sh1: ['ae', 'af'], st7: ['ae, a5', 'a4, af'] }[name.slice(0, 3)],
    );
  });

  test('heals, and starts, after any stray command byte', () => {
    const panel = pagePanel(name);
    const { driver, emulator, clock } = panel;
    panel.show(picture, { contrast: 0 });
    for (let byte = 0; byte < 256; byte++) {
      // Most bytes are addresses and start lines, of which a few stand for all.
      if ((byte < 0x20 || byte >> 6 === 1) && byte % 8 !== 1) continue;
      emulator.write(1, false, byte);
      heal(panel);
      expect([emulator.picture().equals(picture), emulator.contrast], `heal after ${byte}`).toEqual([true, 0]);
      emulator.write(1, false, byte);
      driver.reset();
      clock.play(driver.update({ picture, contrast: 0 }), emulator);
      expect([emulator.picture().equals(picture), emulator.contrast], `start after ${byte}`).toEqual([true, 0]);
    }
  });

  test('heals after the loss of any one byte of its set-up', () => {
    for (let lost = 0; ; lost++) {
      const panel = pagePanel(name);
      const writes = panel.driver.update({ picture, contrast: 1 });
      if (writes.isData(lost)) break;
      for (let at = 0; at < writes.length; at++) {
        if (at !== lost) panel.emulator.write(1, writes.isData(at), writes.byte(at));
      }
      heal(panel);
      expect([panel.emulator.picture().equals(picture), panel.emulator.contrast], `byte ${lost}`).toEqual([true, 1]);
    }
  });

  test('no write of a healing round changes a dot, even for a moment', () => {
    const { show, driver, emulator } = pagePanel(name);
    const sheet = noise(128, 80, 1);
    show(view(sheet, 0, height));
    const scrolled = view(sheet, 5, height);
    show(scrolled);
    const writes = driver.heal();
    for (let at = 0; at < writes.length; at++) {
      emulator.write(1, writes.isData(at), writes.byte(at));
      expect(emulator.picture().equals(scrolled), `write ${at}`).toBe(true);
    }
  });
});

test('an SSD1306 starts from a window, vertical addressing, zoom and continuous scrolling', () => {
  const { driver, emulator, clock } = pagePanel('ssd1306-128x64');
  const left = [0x20, 1, 0x21, 10, 20, 0x22, 2, 3, 0xd6, 1, 0xd3, 9, 0x26, 0, 0, 0, 7, 0, 0xff, 0x2f, 0x27];
  for (const byte of left) emulator.write(1, false, byte, 0);
  const picture = noise(128, 64, 1);
  clock.play(driver.update({ picture }), emulator);
  expect(diffPictures(picture, emulator.picture(5e9))).toBe('');
});

test('a 128x32 goes back to a screen that is still in hidden RAM with one write', () => {
  const { show } = pagePanel('ssd1306-128x32');
  const sheet = noise(128, 64, 1);
  for (const top of [0, 8, 16, 24, 32]) show(view(sheet, top, 32));
  expect(String(show(view(sheet, 0, 32)))).toBe('1 c 40');
});

test('turning both mirror settings over turns the picture upside down on the same glass', () => {
  const module = findModule('st7565-128x64');
  const driver = createDriver(withSettings(module, { mirrorX: false, mirrorY: true, columnOffset: 4 }));
  const { emulator, clock, blank } = pagePanel(module.name);
  const [picture, turned] = [blank(), blank()];
  picture.set(1, 2);
  turned.set(126, 61);
  clock.play(driver.update({ picture }), emulator);
  expect(diffPictures(turned, emulator.picture())).toBe('');
});

test.each([
  ['ssd1306-128x32', { mirrorX: false, mirrorY: false, comPins: 'alternative', chargePump: false }],
  ['ssd1306-128x32', { scroll: false }],
  ['sh1106-128x64', { columnOffset: 4, comPins: 'sequential', chargePump: false }],
  ['st7565-128x64', { columnOffset: 3, mirrorX: false, mirrorY: true, bias: '1/7', resistorRatio: 3 }],
])('%s with %o keeps the driver contract', (name, settings) => {
  checkDriver({ module: withSettings(findModule(name), settings), createDriver, createEmulator }, { runs: 2 });
});

test.each([
  ['ssd1306-128x64', { columnOffset: 2 }],
  ['sh1106-128x64', { columnOffset: 1.5 }],
  ['sh1106-128x64', { contrast: 200 }],
  ['st7565-128x64', { bias: '1/6' }],
])('%s names the bad setting in %o', (name, settings) => {
  const module = withSettings(findModule(name), settings);
  expect(() => createDriver(module)).toThrow(Object.keys(settings)[0]);
});
