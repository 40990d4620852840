import { expect, test } from 'vitest';
import { rasterise } from './rasterise.js';

const polygon = (...corners) => corners.map(([x, y]) => ({ x, y, kind: 'on' }));
const box = (left, bottom, right, top) => polygon([left, bottom], [left, top], [right, top], [right, bottom]);
const art = (outline, dropout) => rasterise(outline, { smart: true, stubs: true, ...dropout }).bitmap.toArt();

test('a dot is on when its centre is inside or on the outline', () => {
  expect(rasterise([box(1.4, -1, 3.5, 1.4)], { smart: true, stubs: true })).toMatchObject({ left: 1, top: 1 });
  expect(art([box(1.4, -1, 3.5, 1.4)])).toBe('###\n###');
});

test('a contour that runs the other way cuts a hole, and one that runs the same way does not', () => {
  expect(art([box(0, 0, 3, 3), box(1, 1, 2, 2).reverse()])).toBe('###\n#.#\n###');
  expect(art([box(0, 0, 3, 3), box(1, 1, 2, 2)])).toBe('###\n###\n###');
});

test('a stroke that passes between centres takes the nearer dot, or the left one under simple rules', () => {
  const outline = [box(0, 0, 3, 1), box(1.1, 1, 1.3, 4)];
  expect(art(outline)).toBe('.#.\n.#.\n.#.\n###');
  expect(art(outline, { smart: false })).toBe('#..\n#..\n#..\n###');
});

test('a thin level stroke is kept too', () => {
  expect(art([box(0, 0.6, 3, 0.8)])).toBe('###');
});

test('leaving out stubs shortens a thin stroke at both ends', () => {
  expect(art([box(0.6, 0, 0.8, 4)], { stubs: false })).toBe('.\n#\n#\n.');
});
