import { BusClock, chipSelect, findModule, listModules, withSettings } from '@nematic/display';
import { createEmulator } from '@nematic/emulator';
import { render } from 'nematic';
import { renderTest } from 'nematic/testing';
import { expect, test } from 'vitest';
import { testCards } from '../../packages/cli/src/doctor/test-cards.js';
import { workshop } from './workshop.js';

/** Draws a card with the user's settings on a panel that really has others. */
async function drawn(name, title, believed, actual) {
  const [ours, real] = [believed, actual].map((settings) => withSettings(findModule(name), settings));
  const card = testCards(ours).find((each) => each.title.startsWith(title));
  const emulator = createEmulator(real);
  const reached = (chips) => {
    const levels = String(chipSelect(ours)?.levels.get(chips));
    return [...(chipSelect(real)?.levels ?? [])].find(([, each]) => String(each) === levels)?.[0] ?? chips;
  };
  const sink = { write: (chips, isData, byte) => emulator.write(reached(chips), isData, byte) };
  const transport = {
    async open() {},
    async close() {},
    send: async (writes) => new BusClock(ours).play(writes, sink),
  };
  const app = render(card.element, { module: ours, settings: card.settings, transport });
  await app.ready;
  const meant = app.picture();
  await app.unmount();
  const remedy = (seen) => card.faults.find(([each]) => each.startsWith(seen))?.[1];
  return { emulator, remedy, meant };
}

test('swapped halves show the numbers from the right', async () => {
  const { emulator, meant, remedy } = await drawn('pg12864wrm', 'Chips', {}, { reverseChips: true });
  const swap = (art) => art.split('\n').map((row) => row.slice(64) + row.slice(0, 64));
  expect(emulator.picture().toArt().split('\n')).toEqual(swap(meant.toArt()));
  expect(emulator.picture().equals(meant)).toBe(false);
  expect(remedy('The numbers run from the right')).toBe('set "reverseChips": true');
});

test('the wrong select polarity shows nothing', async () => {
  const { emulator, remedy } = await drawn('pg12864wrm', 'Chips', {}, { select: 'active-low' });
  expect(emulator.picture().data.some(Boolean)).toBe(false);
  expect(remedy('Nothing, or noise')).toBe('set "select": "active-low"');
});

test.each([true, false])('a 16x1 of the other type than split=%s shows only its left half', async (split) => {
  const { emulator, remedy } = await drawn('hd44780-16x1', 'Rows', { split }, { split: !split });
  expect(emulator.text()[0].trimEnd()).toBe('01234567');
  expect(remedy('Only the left half')).toBe(`set "split": ${!split}`);
});

test.each(['A00', 'A02', 'cyrillic'])('the ROM card tells %s from the others', async (rom) => {
  const { emulator, remedy } = await drawn('pc0802', 'Character ROM', {}, { rom });
  expect(remedy(emulator.text()[0].trimEnd())).toBe(`set "rom": "${rom}"`);
});

test('the wrong COM pins of an OLED spoil the frame card, which names the right ones', async () => {
  const { emulator, meant, remedy } = await drawn('ssd1306-128x64', 'Frame', {}, { comPins: 'sequential' });
  expect(emulator.picture().equals(meant)).toBe(false);
  expect(remedy('The words are interlaced')).toBe('set "comPins": "sequential"');
});

test.each(listModules())('every card draws on $name', async (module) => {
  for (const { element, settings } of testCards(module)) {
    const screen = await renderTest(element, { module, settings });
    expect([screen.picture().data.some(Boolean), screen.warnings]).toEqual([true, []]);
  }
});

test('the command lists devices, and each card with its remedies', () => {
  const { status, stdout } = workshop().nematic('doctor --module hd44780-16x1');
  expect(stdout).toMatch(/GPIO chips.*I2C buses.*Serial ports.*0123456789ABCDEF.*"split": false.*"rom": "A02"/s);
  expect(status).toBe(0);
});
