import { LineBreaker } from 'linebreak';
import { describe, expect, it, vi } from 'vitest';
import { Bitmap } from '../bitmap.js';
import { builtInFont } from '../built-in/built-in-font.js';
import { chainFonts } from './font-chain.js';
import { layoutText } from './layout-text.js';

vi.mock('linebreak', { spy: true });

const small = builtInFont('small');
const large = builtInFont('large');
const ascii = { ...fakeFont(6, 8, 7), glyph: (text) => (/^[ -~]$/.test(text) ? small.glyph(text) : undefined) };

/** A font that has every grapheme, all of one size. */
function fakeFont(advance, lineHeight, ascent) {
  const glyph = { bitmap: new Bitmap(advance, lineHeight), left: 0, top: ascent, advance };
  return { name: 'fake', lineHeight, ascent, charWidth: advance, glyph: () => glyph };
}

const lay = (text, columns = Infinity, wrap = 'word', font = small) =>
  layoutText([{ text, font }], { width: columns * 6, wrap });
const read = (layout) => layout.lines.map((line) => line.glyphs.map((glyph) => glyph.text).join(''));
const lines = (...args) => read(lay(...args));
const graphemes = (text, font = small) => lay(text, Infinity, 'word', font).lines[0].glyphs.map((glyph) => glyph.text);

it('gives the mark of a voiced katakana a cell of its own on a character module, and never wraps before it', () => {
  const cell = builtInFont('cell');
  expect(graphemes('ガハ\u309aｶﾞア', cell)).toEqual([...'カ゛ハ゜ｶﾞア']);
  expect(read(layoutText([{ text: 'オンド', font: cell }], { width: 15, wrap: 'word' }))).toEqual(['オン', 'ト゛']);
  expect(graphemes('ガｶﾞ')).toEqual(['ガ', 'ｶﾞ']);
});

describe('lines', () => {
  it('gives empty text no lines', () => {
    expect(lay('')).toEqual({ lines: [], width: 0, height: 0 });
    expect(layoutText([], { width: 10, wrap: 'word' }).lines).toEqual([]);
  });

  it('starts a line at every kind of newline, and keeps empty ones', () => {
    expect(lines('a\nb\r\nc\rd\u2028e\n\nf\n')).toEqual(['a', 'b', 'c', 'd', 'e', '', 'f', '']);
    expect(lines('e\u0301\r\n\u0301x')).toEqual(['é', '\u0301x']);
    expect(lay('a\n\nbc')).toMatchObject({ width: 12, height: 24, lines: [{ top: 0 }, { top: 8 }, { top: 16 }] });
  });

  it('counts typed spaces at both ends, but not those where it wraps', () => {
    expect(lay(' ab  ').width).toBe(30);
    expect(lay('ab   cd ', 4).lines.map((line) => line.width)).toEqual([12, 18]);
  });

  it('makes no line of spaces that do not fit', () => {
    expect(lines('abc     ', 4)).toEqual(['abc ']);
    expect(lines('   abcd', 4)).toEqual(['abcd']);
  });

  it('moves to the next multiple of four characters at a tab', () => {
    expect(lines('a\tb\nabcd\te')).toEqual(['a   b', 'abcd    e']);
    expect(lay('i\tx', Infinity, 'word', builtInFont('proportional')).lines[0].glyphs.at(-1).x).toBe(20);
  });
});

describe('wrapping', () => {
  it.each([
    ['at spaces', 'Set the oven to 180', 8, ['Set the', 'oven to', '180']],
    ['after a hyphen', 'pre-heated', 8, ['pre-', 'heated']],
    ['not inside a negative number', 'at -12.5', 6, ['at', '-12.5']],
    ['not at a no-break space', 'at 20\u00a0kg', 6, ['at', '20 kg']],
    ['not at a narrow no-break space', 'at 9\u202fAM', 5, ['at', '9 AM']],
    ['not at a word joiner', 'x a-\u2060bc', 5, ['x', 'a-bc']],
    ['at a zero-width space', 'ab\u200bcde', 4, ['ab', 'cde']],
    ['at a soft hyphen, which then shows', 'Tem\u00adpe\u00adra\u00adtur', 7, ['Tempe-', 'ratur']],
    ['inside a word that is too long', 'a temperature b', 4, ['a', 'temp', 'erat', 'ure', 'b']],
    ['between ideographs, but not before a full stop', '温度設定。完了', 4, ['温度設', '定。完了']],
    ['one glyph a line at width 0', 'ab c', 0, ['a', 'b', 'c']],
  ])('breaks %s', (_, text, columns, expected) => {
    expect(lines(text, columns)).toEqual(expected);
  });

  it('keeps a word together across runs', () => {
    const runs = ['a b', 'cd'].map((text) => ({ text, font: small }));
    const layout = layoutText(runs, { width: 24, wrap: 'word' });
    expect(read(layout)).toEqual(['a', 'bcd']);
    expect(layout.lines[1].glyphs.map((glyph) => glyph.run)).toEqual([0, 1, 1]);
  });

  it('takes a width of NaN as no limit', () => {
    expect(lines('a b\nc d', Number.NaN)).toEqual(['a b', 'c d']);
  });

  it('neither composes nor looks for breaks in plain text that fits', () => {
    vi.mocked(LineBreaker).mockClear();
    const normalize = vi.spyOn(String.prototype, 'normalize');
    lay('Größe 21°C\nЯркость → 5 €', 20);
    const composed = normalize.mock.calls.length;
    normalize.mockRestore();
    expect([composed, vi.mocked(LineBreaker).mock.calls.length]).toEqual([0, 0]);
    lay('too long', 4);
    expect(LineBreaker).toHaveBeenCalledOnce();
  });
});

describe('truncating', () => {
  it.each([
    ['Temperature', 11, ['Temperature']],
    ['Temperature', 5, ['Temp…']],
    ['Fan speed', 5, ['Fan…']],
    ['Fan      ', 4, ['Fan ']],
    ['Temperature\nFan', 4, ['Tem…', 'Fan']],
    ['Temperature', 1, ['T']],
    ['Temperature', 0, ['']],
  ])('cuts %j to %i characters', (text, columns, expected) => {
    expect(lines(text, columns, 'truncate')).toEqual(expected);
  });

  it('uses three full stops in a font that has no ellipsis', () => {
    expect(lines('Temperature', 6, 'truncate', ascii)).toEqual(['Tem...']);
  });

  it('leaves lines whole when the caller clips', () => {
    expect(lines('Fan speed\nlow', 2, 'clip')).toEqual(['Fan speed', 'low']);
  });
});

describe('graphemes', () => {
  it('lays out a decomposed letter like a composed one, even across runs', () => {
    expect(lay('cafe\u0301s')).toEqual(lay('cafés'));
    const runs = ['e', '\u0301'].map((text) => ({ text, font: small }));
    expect(layoutText(runs, { width: 60, wrap: 'word' })).toEqual(lay('é'));
    expect(lay('\u2126')).toEqual(lay('Ω'));
  });

  it('keeps emoji sequences and flags whole, however long the text', () => {
    const some = ['👩‍👩‍👧', '🇩🇪', '🇫🇷', '👍🏽', '한'];
    const many = Array.from({ length: 300 }, () => some).flat();
    expect(graphemes(many.join(''))).toEqual(many);
  });

  it('gives a letter under thousands of marks one place', () => {
    expect(lay(`a${'\u0301\u0323'.repeat(20_000)}b`).width).toBe(12);
  });

  it('places no control or zero-width character', () => {
    expect(lines('\ufeffa\0\x07\x1b\x7f\x9bb\u00ad\u200b\u200e\u202ec\u200d')).toEqual(['abc']);
  });

  it('falls back to the plain form of a styled sign or hyphen', () => {
    expect(graphemes('▶\ufe0f\u2011')).toEqual(['▶', '-']);
  });

  it('shows a box of 1ch for a missing glyph, and keeps its text', () => {
    const layout = lay('A中B', Infinity, 'word', ascii);
    const mark = layout.lines[0].glyphs[1];
    expect([layout.width, mark.text, mark.x, mark.glyph.top]).toEqual([18, '中', 6, 7]);
    expect(mark.glyph.bitmap.toArt().split('\n')).toEqual(['#####', ...Array(5).fill('#...#'), '#####']);
  });

  it('shows half of a surrogate pair as one missing glyph', () => {
    expect(graphemes('a\ud83db')).toEqual(['a', '\ufffd', 'b']);
  });
});

describe('fonts', () => {
  it('sets mixed fonts on one baseline', () => {
    const runs = [
      { text: '21', font: large },
      { text: '°C\nok', font: small },
    ];
    expect(layoutText(runs, { width: Infinity, wrap: 'word' }).lines).toMatchObject([
      { width: 28, top: 0, ascent: 13, height: 16 },
      { width: 12, top: 16, ascent: 7, height: 8 },
    ]);
  });

  it('kerns within a line, and not across a break', () => {
    const font = { ...fakeFont(6, 8, 7), kerning: (left, right) => (left + right === 'AV' ? -2 : 0) };
    const places = (...args) => lay(...args).lines.map((line) => line.glyphs.map((glyph) => glyph.x));
    expect(places('AVA', Infinity, 'word', font)).toEqual([[0, 4, 10]]);
    expect(places('AAV', 2, 'word', font)).toEqual([[0, 6], [0]]);
    expect(places('AVA', Infinity, 'word', chainFonts([font, small]))).toEqual([[0, 4, 10]]);
  });

  it('measures a wide character by its own advance', () => {
    const { width, lines } = lay('aこb', Infinity, 'word', chainFonts([large, fakeFont(16, 16, 13)]));
    expect([width, lines[0].glyphs.map((glyph) => glyph.x)]).toEqual([32, [0, 8, 24]]);
  });

  it('grows only the lines that borrow a taller glyph from a fallback font', () => {
    const font = chainFonts([small, chainFonts([ascii, fakeFont(16, 16, 14)])]);
    expect(font).toMatchObject({ lineHeight: 8, ascent: 7, charWidth: 6 });
    expect(lay('ab\na中', Infinity, 'word', font).lines).toMatchObject([
      { ascent: 7, height: 8 },
      { ascent: 14, height: 16, width: 22 },
    ]);
  });

  it('refuses an empty chain', () => {
    expect(() => chainFonts([])).toThrow('Name at least one font');
  });
});
