import { findModule, withSettings } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import { expect, test } from 'vitest';
import { createSt7920Driver } from './driver.js';

/** A driver that has shown a blank picture and is in the extended set. */
function started(settings = {}) {
  const driver = createSt7920Driver(withSettings(findModule('st7920-128x64'), settings));
  const picture = new Bitmap(128, 64);
  const first = driver.update({ picture });
  for (const on of [true, false]) {
    picture.set(0, 0, on);
    driver.update({ picture });
  }
  return { driver, picture, first };
}

test('a dot in the bottom half costs a vertical address, a horizontal one from 8, and a word', () => {
  const { driver, picture } = started();
  picture.set(31, 35);
  expect(String(driver.update({ picture }))).toBe('1 c 83, 1 c 89, 1 d 00, 1 d 01');
});

test('a run goes on from the end of a top row into the start of its bottom row', () => {
  const { driver, picture } = started();
  picture.set(127, 1);
  picture.set(0, 33);
  expect(String(driver.update({ picture }))).toBe('1 c 81, 1 c 87, 1 d 00, 1 d 01, 1 d 80, 1 d 00');
});

test('a 4-bit bus starts with 3, 3, 3, 2, and waits only after the second half of a byte', () => {
  const { driver, picture, first } = started({ busWidth: 4, waitUs: 100 });
  expect(String(first)).toMatch(/^1 c 30, 1 c 30, 1 c 30, 1 c 20, /);
  picture.set(7, 2);
  const writes = driver.update({ picture });
  expect(String(writes)).toBe('1 c 80, 1 c 20, 1 c 80, 1 c 00, 1 d 00, 1 d 10, 1 d 00, 1 d 00');
  expect([writes.busyUs(0), writes.busyUs(1)]).toEqual([0, 100]);
});

test('the display comes on only after GDRAM is written', () => {
  expect(String(started().first)).toMatch(/1 d 00, 1 c 32, 1 c 0c$/);
});

test('sleep turns the display off and enters standby, once', () => {
  const { driver, picture } = started();
  expect(String(driver.update({ picture, sleep: true }))).toBe('1 c 32, 1 c 08, 1 c 36, 1 c 01');
  expect(driver.update({ picture, sleep: true })).toHaveLength(0);
});

test('with the scroll setting, moving up by a dot costs one row and a scroll address', () => {
  const { driver, picture } = started({ scroll: true });
  for (let y = 0; y < 64; y++) picture.set(y * 2, y);
  driver.update({ picture });
  const moved = new Bitmap(128, 64);
  moved.draw(picture, 0, -1);
  const writes = driver.update({ picture: moved });
  expect(writes).toHaveLength(2 + 32 + 1);
  expect(String(writes)).toMatch(/^1 c a0, 1 c 80, .*, 1 c 41$/);
});

test('a wrong bus width is refused by name', () => {
  expect(() => started({ busWidth: 6 })).toThrow('"busWidth" of st7920-128x64 is 6. Make it one of 8, 4.');
});
