import { readFileSync } from 'node:fs';
import { Bitmap, checkDriver, createPageDriver } from 'nematic/driver';
import { expect, test } from 'vitest';
import pcd8544 from './pcd8544.js';

test('the driver passes the conformance kit', () => {
  expect(() => checkDriver(pcd8544)).not.toThrow();
});

test('createPageDriver drives it too, if told that the chip moves on to the next page', () => {
  const byPages = (wrap) => ({
    ...pcd8544,
    createDriver: (module) =>
      createPageDriver(module, {
        setColumn: (column) => [0x80 | column],
        setPage: (page) => 0x40 | page,
        setPower: (on) => [on ? 0x0c : 0x08],
        setContrast: (contrast = 0.45) => [0x21, 0x80 | Math.round(contrast * 127), 0x20],
        setUp: [0x21, 0x04, 0x14, 0x20],
        wrap,
      }),
  });
  expect(() => checkDriver(byPages('next-page'))).not.toThrow();
  expect(() => checkDriver(byPages('none'))).toThrow('differ');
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
