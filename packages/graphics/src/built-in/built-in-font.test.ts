import { describe, expect, it } from 'vitest';
import { missingGlyph } from '../text/missing-glyph.js';
import { builtInFont } from './built-in-font.js';
import { packedFonts } from './fonts.generated.js';

const range = (first, last) => String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, at) => first + at));

const ASCII = range(0x20, 0x7e);
const LATIN = ASCII + range(0xa1, 0x17f).replace('\u00ad', '');
const GREEK = `ΆΈΉΊΌΎΏ${range(0x390, 0x3a1)}${range(0x3a3, 0x3ce)}`;
const CYRILLIC = `${range(0x400, 0x45f)}Ґґ`;
const UNITS = '°µμΩ℃‰€±×÷²³≤≥≈∞√';
const SIGNS = `←↑→↓↔↕…•✓✗‘’“”„–—▲▼◀▶‹›↵⌫●○■□${range(0x2580, 0x258f)}`;
const FULL = LATIN + GREEK + CYRILLIC + UNITS + SIGNS;

const artOf = (name, character) => builtInFont(name).glyph(character).bitmap.toArt();

describe('coverage', () => {
  it.each([
    ['small', FULL],
    ['cell', FULL],
    ['large', FULL],
    ['proportional', FULL],
    ['tiny', ASCII + UNITS],
    ['digits', '0123456789.,:-+°%/CF '],
  ])('%s has dots for all that it promises but the space', (name, characters) => {
    const font = builtInFont(name);
    expect([...characters].filter((one) => !font.glyph(one)?.bitmap.data.some(Boolean))).toEqual([' ']);
    expect(font.glyph(' ').advance).toBeGreaterThan(0);
  });

  it('has no glyph for other text', () => {
    expect(['中', '', 'AB', '\n', '\u0301'].map((text) => builtInFont('small').glyph(text))).toEqual(Array(5).fill());
  });

  it.each(['huge', 'constructor'])('lists the fonts when asked for %j', (name) => {
    expect(() => builtInFont(name)).toThrow('Use one of digits, large, proportional, small, tiny');
  });
});

describe('cells', () => {
  it.each([
    ['tiny', 'tiny', 4, 6],
    ['small', 'small', 6, 8],
    ['cell', 'small', 5, 8],
    ['large', 'large', 8, 16],
  ])('%s keeps every glyph in its cell', (name, source, width, height) => {
    const font = builtInFont(name);
    expect([font.charWidth, font.lineHeight]).toEqual([width, height]);
    const strays = [...packedFonts[source].characters].filter((one) => {
      const { bitmap, left, top, advance } = font.glyph(one);
      return advance !== width || left !== 0 || top !== font.ascent || bitmap.width > width || bitmap.height > height;
    });
    expect(strays).toEqual([]);
  });

  it('draws ASCII in the 5x7 style of a character module, leaving the cursor row free', () => {
    expect(artOf('cell', 'A').split('\n')).toEqual([
      '.###.',
      '#...#',
      '#...#',
      '#...#',
      '#####',
      '#...#',
      '#...#',
      '.....',
    ]);
    expect([...ASCII].filter((one) => !artOf('cell', one).endsWith('.....'))).toEqual([]);
    expect([...LATIN].filter((one) => artOf('cell', one) !== artOf('small', one))).toEqual([]);
  });

  it('leaves an edge above and below large ASCII, for inverse bars', () => {
    expect([...ASCII].filter((one) => !/^\.{8}\n.*\n\.{8}$/s.test(artOf('large', one)))).toEqual([]);
  });

  it('runs blocks on through the gap between small cells', () => {
    expect(artOf('small', '█')).toBe(Array(8).fill('######').join('\n'));
  });

  it.each(['proportional', 'digits'])('gives all digits of %s one width', (name) => {
    const font = builtInFont(name);
    expect([...'0123456789'].map((digit) => font.glyph(digit).advance)).toEqual(Array(10).fill(font.charWidth));
  });
});

describe('distinctness', () => {
  function twins(name, characters) {
    const byArt = new Map();
    for (const one of characters) byArt.set(artOf(name, one), (byArt.get(artOf(name, one)) ?? '') + one);
    return [...byArt.values()].filter((group) => group.length > 1);
  }

  it.each(['small', 'large', 'proportional'])('%s tells apart all letters of one script', (name) => {
    // Eth and D with stroke are one shape in print too.
    expect(twins(name, LATIN)).toEqual(['ÐĐ']);
    expect(twins(name, `${GREEK}0123456789`)).toEqual([]);
    expect(twins(name, `${CYRILLIC}0123456789`)).toEqual([]);
  });

  it('tiny tells apart all of ASCII', () => {
    expect(twins('tiny', ASCII)).toEqual([]);
  });

  it.each(['small', 'large', 'proportional'])('%s has no glyph like the mark for a missing one', (name) => {
    const dots = (art) => art.replace(/\.+$/gm, '').trim();
    const mark = dots(missingGlyph(builtInFont(name)).bitmap.toArt());
    expect([...FULL].filter((one) => dots(artOf(name, one)) === mark)).toEqual([]);
  });
});
