import { expect, test } from 'vitest';
import { Bitmap } from '../bitmap.js';
import { fitImage } from './fit-image.js';
import { createGreyImage } from './grey-image.js';

const fit = (source, options) => fitImage(source, { name: 'logo', ...options });
const art = (source, options) => fit(Bitmap.fromArt(source), options).bitmap.toArt();

function flat(level, side) {
  const image = createGreyImage(side, side);
  image.grey.fill(level);
  return image;
}

test('enlarging repeats dots, and one side sets the other', () => {
  expect(art('#.', { height: 2 })).toBe('##..\n##..');
  expect(art('#.', { width: 4, height: 1 })).toBe('##..');
});

test('halving keeps a thin line wherever it lies', () => {
  expect(art('#....#\n#....#', { width: 3 })).toBe('#.#');
});

test('a side that follows the other never vanishes, but one set to 0 does', () => {
  expect(art('########', { width: 2 })).toBe('##');
  expect(fit(Bitmap.fromArt('#'), { width: 0 }).bitmap.bounds).toMatchObject({ width: 0, height: 0 });
});

test('the colour of clear pixels does not leak into a smaller image', () => {
  const image = { width: 3, height: 1, grey: Uint8Array.of(140, 140, 0), alpha: Uint8Array.of(255, 255, 0) };
  const { bitmap, mask } = fit(image, { width: 1 });
  expect([bitmap.toArt(), mask.toArt()]).toEqual(['.', '#']);
});

test('inverting leaves clear pixels clear', () => {
  const image = { width: 3, height: 1, grey: Uint8Array.of(0, 255, 255), alpha: Uint8Array.of(255, 255, 0) };
  expect(fit(image, { invert: true }).bitmap.toArt()).toBe('.#.');
});

test('ordered dithering makes middle grey a chequerboard', () => {
  expect(fit(flat(128, 4), { dither: 'ordered' }).bitmap.toArt()).toBe('.#.#\n#.#.\n.#.#\n#.#.');
});

test.each(['ordered', 'diffusion'])('%s dithering keeps the darkness of an area', (dither) => {
  for (const level of [0, 30, 100, 200, 255]) {
    const on = fit(flat(level, 64), { dither }).bitmap.toArt().split('#').length - 1;
    expect(Math.abs(on / 64 ** 2 - (1 - level / 255))).toBeLessThan(0.01);
  }
});

test.each([
  [{ dither: 'bayer' }, 'logo cannot use dither "bayer". Use one of: threshold, ordered, diffusion.'],
  [{ width: 1e6 }, 'logo cannot be 1000000x1000000'],
  [{ width: -4 }, 'logo cannot be -4x'],
  [{ width: Number.NaN }, 'logo cannot be NaNx'],
])('%j is refused', (options, message) => {
  expect(() => art('#', options)).toThrow(message);
});
