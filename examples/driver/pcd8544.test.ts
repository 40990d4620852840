import { readFileSync } from 'node:fs';
import { Bitmap, checkDriver } from 'nematic/driver';
import { expect, test } from 'vitest';
import pcd8544 from './pcd8544.js';

test('the driver passes the conformance kit', () => {
  expect(() => checkDriver(pcd8544)).not.toThrow();
});

test('the last dot is bit 7 at Y = 5 and X = 83', () => {
  const driver = pcd8544.createDriver(pcd8544.module);
  const picture = new Bitmap(84, 48);
  driver.update({ picture });
  picture.set(83, 47);
  expect(String(driver.update({ picture }))).toBe('1 c 45, 1 c d3, 1 d 80');
});

test('the manual shows this very driver, which is under 100 lines', () => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
  expect(read('../../docs/writing-a-driver.md')).toContain(read('driver.ts'));
  expect(read('driver.ts').split('\n').length).toBeLessThan(100);
});
