import { Bitmap } from '@nematic/graphics';
import { expect, test } from 'vitest';
import { diffPictures } from './picture-diff.js';

test('equal pictures have no difference', () => {
  expect(diffPictures(Bitmap.fromArt('#.'), Bitmap.fromArt('#.'))).toBe('');
});

test('extra and missing dots are marked among the right ones', () => {
  expect(diffPictures(Bitmap.fromArt('##.\n...'), Bitmap.fromArt('#..\n..#')).split('\n')).toEqual([
    '2 dots differ, first at (1, 0).',
    'From (0, 0), with + for a dot that should be off and - for one that should be on:',
    '#-.',
    '..+',
  ]);
});

test('another size is a difference even when no dot is on', () => {
  expect(diffPictures(new Bitmap(2, 2), new Bitmap(3, 2))).toBe('The picture is 3x2 dots, not 2x2.');
});

test('a large picture is cut to a view that holds the first wrong dot', () => {
  const actual = new Bitmap(320, 240);
  actual.set(319, 100);
  actual.set(0, 239);
  const rows = diffPictures(new Bitmap(320, 240), actual).split('\n').slice(2);
  expect(rows).toHaveLength(64);
  expect(rows[4]).toBe(`${'.'.repeat(127)}+`);
});
