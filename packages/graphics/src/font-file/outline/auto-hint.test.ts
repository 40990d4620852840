import { expect, test } from 'vitest';
import { createAutoHinter } from './auto-hint.js';
import { extent } from './outline.js';

const bar = (y, length) =>
  [
    [0, y],
    [0, y + 0.6],
    [length, y + 0.6],
    [length, y],
  ].map(([x, y]) => ({ x, y, kind: 'on' }));

test('a stack of strokes too dense for the dots is not stretched out of its line', () => {
  const strokes = Array.from({ length: 8 }, (_, at) => bar(1.3 * at, 10 - at));
  const [bottom, top] = extent(createAutoHinter(() => [], 11)(strokes, 'y'), 'y');
  expect(top - bottom).toBeLessThanOrEqual(11);
});
