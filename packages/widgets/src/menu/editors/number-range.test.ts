import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber, stepNumber } from './number-range.js';

const unbounded = (step) => ({ min: -Infinity, max: Infinity, step });

test('any walk of decimal steps lands where whole numbers say it does', () => {
  const walk = fc.array(fc.integer({ min: -100, max: 100 }).filter(Boolean), { maxLength: 30 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 0, max: 9 }), walk, (units, decimals, moves) => {
      const range = unbounded(Number(`${units}e-${decimals}`));
      const reached = moves.reduce((value, steps) => stepNumber(value, steps, range), 0);
      expect(reached).toBe(Number(`${moves.reduce((sum, steps) => sum + steps, 0) * units}e-${decimals}`));
    }),
    { seed: 1 },
  );
});

test.each([
  [182, 1, 185],
  [182, -1, 180],
  [300, 1, 300],
  [300, -1, 252],
  [0, 1, 50],
  [250, 1, 252],
  [252, -1, 250],
  [Number.NaN, 1, 50],
])('from 50 to 252 in fives, %d stepped by %d is %d', (value, steps, expected) => {
  expect(stepNumber(value, steps, { min: 50, max: 252, step: 5 })).toBe(expected);
});

test.each([
  [0.1 + 0.2, 0.1, '0.3'],
  [-0, 0.1, '0.0'],
  [-1e-9, 1, '0'],
  [2, 0.25, '2.00'],
  [0.29, 0.1, '0.29'],
  [1 / 3, 1, '0.33'],
  [3e-7, 1e-7, '0.0000003'],
])('%d in steps of %d shows as %s', (value, step, expected) => {
  expect(formatNumber(value, unbounded(step))).toBe(expected);
});
