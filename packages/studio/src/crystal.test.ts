import { expect, test } from 'vitest';
import { Crystal } from '../assets/studio/crystal.js';

test('a dot goes from 10% to 90% of its way in the rise time, and back in the fall time', () => {
  const crystal = new Crystal(2, { riseMs: 150, fallMs: 300 });
  const driven = Uint8Array.of(1, 0);
  crystal.levels.set([0.1, 0.9]);
  crystal.advance(driven, 150);
  expect(crystal.levels[0]).toBeCloseTo(0.9);
  expect(crystal.advance(driven, 150)).toBe(true);
  expect(crystal.levels[1]).toBeCloseTo(0.1);
  expect(crystal.advance(driven, 1000)).toBe(false);
  expect([...crystal.levels]).toEqual([1, 0]);
});

test('an OLED takes no time at all', () => {
  const crystal = new Crystal(1, { riseMs: 0, fallMs: 0 });
  expect(crystal.advance(Uint8Array.of(1), 0)).toBe(false);
  expect(crystal.levels[0]).toBe(1);
});
