import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fuzz } from '../image/fuzz.test-support.js';
import { decodeFont } from './decode-font.js';

const glyph = (code, box = '3 2 1 -1', rows = 'A0\n40', advance = 5) =>
  `STARTCHAR u${code}\nENCODING ${code}\nDWIDTH ${advance} 0\nBBX ${box}\nBITMAP\n${rows}\nENDCHAR\n`;
const bdf = (glyphs, [registry, encoding] = ['ISO10646', '1']) => `STARTFONT 2.1
SIZE 8 75 75
FONTBOUNDINGBOX 5 7 0 -1
STARTPROPERTIES 5
FAMILY_NAME "Sample"
FONT_ASCENT 6
FONT_DESCENT 2
CHARSET_REGISTRY "${registry}"
CHARSET_ENCODING "${encoding}"
ENDPROPERTIES
CHARS ${glyphs.length}
${glyphs.join('')}ENDFONT
`;
const load = (file) => decodeFont(Buffer.from(file), { name: 'sample' });
const plain = bdf([glyph(65), glyph(66)]);

test.each([
  ['as written', plain],
  ['gzipped', gzipSync(plain)],
  ['with CRLF and a byte-order mark', `\ufeff${plain.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(plain, 'utf16le')],
  ['with a Latin-1 comment first', Buffer.from(`COMMENT \xa9\n${plain}`, 'latin1')],
  ['with blank lines, comments and indents', plain.replaceAll('\n', ' \n\nCOMMENT ENDCHAR\n\t')],
  ['with rows padded to 32 bits', plain.replace('A0\n40', 'a0000000\n40000000')],
  ['with the wrong glyph count', plain.replace('CHARS 2', 'CHARS 999999999')],
  ['with all its glyphs but no ENDFONT', plain.replace('ENDFONT\n', '')],
  ['with one advance for all glyphs', plain.replaceAll('DWIDTH 5 0\n', '').replace('SIZE', 'DWIDTH 5 0\nSIZE')],
  ['with an unencoded glyph', bdf([glyph(-1), glyph(65), glyph('-1 65', '1 1 0 0')])],
])('a font is read %s', async (_, file) => {
  const font = await load(file);
  expect(font).toMatchObject({ name: 'Sample', lineHeight: 8, ascent: 6, charWidth: 5 });
  expect(font.glyph('A')).toMatchObject({ left: 1, top: 1, advance: 5 });
  expect(font.glyph('A').bitmap.toArt()).toBe('#.#\n.#.');
  expect(font.glyph('Z')).toBeUndefined();
});

test('with no ascent, the bounding box gives the line', async () => {
  expect(await load(plain.replace(/FONT_.*\n/g, ''))).toMatchObject({ lineHeight: 7, ascent: 6 });
});

test('ink outside the declared box is dropped', async () => {
  const { bitmap } = (await load(bdf([glyph(65, '11 1 0 0', '8208')]))).glyph('A');
  expect(bitmap.toArt()).toBe('#.....#....');
  expect([...bitmap.data]).toEqual([0x82, 0x00]);
});

test.each([
  [['GB2312.1980', '0'], 0x5650, '中'],
  [['JISX0208.1983', '0'], 0x2422, 'あ'],
  [['KSC5601.1987', '0'], 0x3021, '가'],
  [['JISX0201.1976', '0'], 0x5c, '¥'],
  [['KOI8', 'R'], 0xf6, 'Ж'],
  [['ISO8859', '2'], 0xa3, 'Ł'],
  [['Microsoft', 'CP1252'], 0x80, '€'],
])('codes in %j are converted', async (charset, code, character) => {
  const font = await load(bdf([glyph(code)], charset));
  expect(font.glyph(character)).toBeDefined();
  expect(font.glyph(String.fromCodePoint(code))).toBeUndefined();
});

test('with no registry, the charset comes from the full font name', async () => {
  const name = 'FONT -Misc-Fixed-Medium-R-Normal--8-80-75-75-C-50-KOI8-R\n';
  const font = await load(bdf([glyph(0xf6)]).replace(/CHARSET.*\n.*\n/, name));
  expect(font.glyph('Ж')).toBeDefined();
});

test('a mark with no composed form is laid over its base, and a variation selector is passed over', async () => {
  const font = await load(bdf([glyph(65), glyph(0x305, '3 1 -4 2', 'E0', 0), glyph(0x332, '3 1 1 -2', 'E0')]));
  expect(font.glyph('A\u0305').bitmap.toArt()).toBe('###\n...\n#.#\n.#.');
  expect(font.glyph('A\u0332').bitmap.toArt()).toBe('#.#\n.#.\n###');
  expect(font.glyph('A\ufe0f')).toEqual(font.glyph('A'));
  expect(font.glyph('A\u0306')).toBeUndefined();
});

test.each(['ｶﾞ', 'ทำ'])('the two letters of the grapheme %s stand side by side', async (grapheme) => {
  const font = await load(bdf([...grapheme].map((letter) => glyph(letter.codePointAt(0)))));
  expect(font.glyph(grapheme).advance).toBe(10);
  expect(font.glyph(grapheme).bitmap.toArt()).toBe('#.#..#.#\n.#....#.');
});

test('glyphs are kept for reuse, but not without bound', async () => {
  const font = await load(plain);
  const first = font.glyph('A');
  expect(font.glyph('A')).toBe(first);
  for (let code = 0x4e00; code < 0x6000; code++) font.glyph(String.fromCodePoint(code));
  expect(font.glyph('A')).not.toBe(first);
});

test.each([
  ['cut short', plain.slice(0, plain.indexOf('STARTCHAR u66')), 'sample ends after 1 glyphs'],
  ['cut inside its last glyph', plain.slice(0, -18), 'sample, line 20, glyph "u66": there is no ENDCHAR'],
  ['with a huge glyph', bdf([glyph(65, '99999 99999 0 0')]), 'sample, line 12, glyph "u65": BBX must be'],
  ['with a huge line', plain.replace('ASCENT 6', 'ASCENT 99999'), 'sample needs a FONT_ASCENT'],
  ['with bad rows', bdf([glyph(65, '1 1 0 0', 'ZZ')]), 'must be hexadecimal'],
  ['with greys', plain.replace('75 75', '75 75 4'), 'sample is a grey font'],
  ['with no encoded glyph', bdf([glyph(-1)]), 'sample has no glyph'],
  ['in an unknown charset', bdf([glyph(65)], ['CNS11643.1992', '1']), 'sample is encoded as "CNS11643.1992-1"'],
])('a font %s is refused', async (_, file, message) => {
  await expect(load(file)).rejects.toThrow(message);
});

test('damaged files are read or refused by name', () =>
  fuzz(Buffer.from(plain), 1000, async (bytes) => [...'AB'].map((await load(bytes)).glyph)));
