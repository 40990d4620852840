import { expect, test } from 'vitest';
import { gposKerning } from './gpos-kerning.js';

const [KE, RN] = [0x6b65, 0x726e];

/** A table with one feature and one lookup, whose subtable is given in 16-bit words. */
function gpos(lookupType, subtable, tag = [KE, RN]) {
  const words = [1, 0, 0, 10, 24, 1, ...tag, 8, 0, 1, 0, 1, 4, lookupType, 0, 1, 8, ...subtable];
  return Uint8Array.from(words.flatMap((word) => [word >> 8, word]));
}

// Glyph 5 before glyphs 7 and 9. Each value has an x placement before its x advance.
const pairs = [1, 12, 5, 0, 1, 18, 1, 1, 5, 2, 7, 1, -30, 9, 1, 40];
// Glyphs 5 and 6, of which 6 is in class 1, before glyphs 7 to 9 in class 1.
const classes = [2, 24, 4, 0, 34, 42, 2, 2, 0, -10, 0, -20, 2, 1, 5, 6, 0, 1, 6, 1, 1, 2, 1, 7, 9, 1];

test('pairs of single glyphs are found', () => {
  const kern = gposKerning(gpos(2, pairs));
  expect([kern(5, 7), kern(5, 9), kern(5, 8), kern(4, 7)]).toEqual([-30, 40, 0, 0]);
});

test('pairs of classes are found, inside an extension lookup too', () => {
  for (const kern of [gpos(2, classes), gpos(9, [1, 2, 0, 8, ...classes])].map(gposKerning)) {
    expect([kern(5, 7), kern(6, 9), kern(6, 10), kern(7, 7)]).toEqual([-10, -20, 0, 0]);
  }
});

test('a table with no kern feature leaves kerning to the older table', () => {
  expect(gposKerning(gpos(2, pairs, [0, 0]))).toBeUndefined();
});
