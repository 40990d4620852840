import { BusClock, findModule, withSettings } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { createEmulator, createRandom, diffPictures } from '@nematic/emulator';
import { Bitmap } from '@nematic/graphics';
import { expect } from 'vitest';

/** A driver wired to its emulator. `show` fails on a wrong dot or a violation, and returns the writes. */
export function pagePanel(name, settings = {}) {
  const module = withSettings(findModule(name), settings);
  const violations = [];
  const driver = createDriver(module);
  const emulator = createEmulator(module, { onViolation: ({ message }) => violations.push(message) });
  const clock = new BusClock(module);
  const blank = () => new Bitmap(module.width, module.height);
  function show(picture, frame = {}) {
    const writes = driver.update({ picture, ...frame });
    clock.play(writes, emulator);
    expect(diffPictures(frame.sleep ? blank() : picture, emulator.picture())).toBe('');
    expect(violations).toEqual([]);
    return writes;
  }
  return { module, driver, emulator, clock, violations, blank, show };
}

export function noise(width, height, seed) {
  const picture = new Bitmap(width, height);
  const random = createRandom(seed);
  for (let at = 0; at < picture.data.length; at++) picture.data[at] = random(256);
  return picture;
}

/** The part of a taller picture from row `top` down. */
export function view(sheet, top, height) {
  const picture = new Bitmap(sheet.width, height);
  picture.draw(sheet, 0, -top);
  return picture;
}
