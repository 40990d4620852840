import { expect, test } from 'vitest';
import { Bitmap } from '../bitmap.js';
import { fuzz } from './fuzz.test-support.js';
import { decodePbm, encodePbm } from './pbm.js';

const read = (text, encoding = 'latin1') => decodePbm(Buffer.from(text, encoding), 'a.pbm').map((p) => p.toArt());

test('a picture is written as P4', () => {
  expect(Buffer.from(encodePbm(Bitmap.fromArt('#.#\n.#.'))).toString('latin1')).toBe('P4\n3 2\n\xa0\x40');
});

test('binary and plain pictures follow each other, with comments', () => {
  expect(read('P4 # one\n3 2\n\xa0\x40P1\n# two\n2 2\n1 0 # row\n01\nP4\n1 1#three\n\x80\n')).toEqual([
    '#.#\n.#.',
    '#.\n.#',
    '#',
  ]);
});

test('dots that look like spaces or comments are dots', () => {
  expect(read('P4\n8 3\n\n# ')).toEqual(['....#.#.\n..#...##\n..#.....']);
});

test('a header may end in CR LF', () => {
  expect(read('P4\r\n8 1\r\n\xf0')).toEqual(['####....']);
  expect(read('P4\r8 1\r\n')).toEqual(['....#.#.']);
});

test('the spare bits of a row are cleared', () => {
  expect([...decodePbm(Buffer.from('P4 3 1 \xff', 'latin1'), 'a')[0].data]).toEqual([0xe0]);
});

test.each(['utf8', 'utf16le'])('a plain picture saved as %s with a byte-order mark is read', (encoding) => {
  expect(read('\ufeffP1\r\n2 1\r\n1 0\r\n', encoding)).toEqual(['#.']);
});

test.each([
  ['', 'picture 1, byte 0: expected P4 or P1'],
  ['P5 1 1 255 a', 'picture 1, byte 0: P5 is a grey'],
  ['P4 8 1 aP4 8 2 a', 'picture 2, byte 16: the file ends before all 8x2 dots'],
  ['P4 99999999999 1 ', 'picture 1, byte 3: the width must be'],
  ['P4 16384 16384 ', 'picture 1, byte 15: the file ends'],
  ['P1 2 0 ', 'picture 1, byte 5: the height must be'],
  ['P1 2 1 1 2', 'picture 1, byte 9: expected 0 or 1'],
])('%j is refused with its position', (text, message) => {
  expect(() => read(text)).toThrow(`a.pbm, ${message}`);
});

test('damaged files are read or refused by name', () =>
  fuzz(Buffer.from('P4 # one\n9 2\nabcdP1\n3 2\n1 0 1\n010\n'), 1000, (bytes) => decodePbm(bytes, 'sample')));
