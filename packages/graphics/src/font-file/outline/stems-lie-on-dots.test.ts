import { expect, test } from 'vitest';
import { stemsLieOnDots } from './stems-lie-on-dots.js';

const bar = (left, right, slant = 0) => [
  [
    [left, 0],
    [left + slant, 9],
    [right + slant, 9],
    [right, 0],
  ].map(([x, y]) => ({ x, y, kind: 'on' })),
];

test('hints for one bit are told from hints for subpixels, and an italic gives no answer', () => {
  expect([bar(1, 2), bar(1.4, 2.7), bar(1, 2, 2)].map((letter) => stemsLieOnDots([letter], 12))).toEqual([
    true,
    false,
    undefined,
  ]);
});
