import fc from 'fast-check';
import { expect, it } from 'vitest';
import { builtInFont } from '../built-in/built-in-font.js';
import { chainFonts } from './font-chain.js';
import { graphemeEnds, standsAlone } from './grapheme-ends.js';
import { layoutText } from './layout-text.js';

const proportional = builtInFont('proportional');
const kerned = {
  ...proportional,
  glyph: (text) => (text === '…' ? undefined : proportional.glyph(text)),
  kerning: (left, right) => ((left.charCodeAt(0) * 7 + right.charCodeAt(0)) % 7) - 4,
};
const fonts = [builtInFont('small'), builtInFont('large'), proportional, kerned];
const units = [...'aaiilmW1.,-(   \t\n\r\0é中。\u00a0\u00ad\u200b\u200d\u0301\u3000👍🇩'];

const text = fc.string({ unit: fc.constantFrom(...units), maxLength: 24, size: 'max' });
const font = fc.constantFrom(...fonts, chainFonts([builtInFont('digits'), kerned]));
const runs = fc.array(fc.record({ text, font }), { maxLength: 3 });
const width = fc.oneof(fc.nat(20), fc.nat(120), fc.constantFrom(Infinity, 17.5, -3));
const wrap = fc.constantFrom('word', 'truncate', 'clip');

const check = (...args) => fc.assert(fc.property(...args), { seed: 4, numRuns: 800 });
const glyphsOf = (layout) => layout.lines.flatMap((line) => line.glyphs);
const outline = ({ lines }) => lines.map((line) => `${line.width}:${line.glyphs.map((g) => `${g.text}@${g.x}`)}`);

it('gives the same lines again at the width that it reported', () => {
  check(runs, width, wrap, (runs, width, wrap) => {
    const first = layoutText(runs, { width, wrap });
    expect(outline(layoutText(runs, { width: first.width, wrap }))).toEqual(outline(first));
  });
});

it('stays within the width, unless one wrapped glyph is wider', () => {
  check(runs, width, (runs, width) => {
    const wrapped = layoutText(runs, { width, wrap: 'word' });
    const widest = Math.max(0, ...glyphsOf(wrapped).map(({ glyph }) => glyph.advance));
    expect(wrapped.width).toBeLessThanOrEqual(Math.max(width, widest));
    expect(layoutText(runs, { width, wrap: 'truncate' }).width).toBeLessThanOrEqual(Math.max(width, 0));
  });
});

it('loses nothing but spaces by wrapping, and adds nothing but hyphens', () => {
  const ink = (layout) => glyphsOf(layout).flatMap(({ text }) => (/^[ -]$/.test(text) ? [] : text));
  check(runs, width, (runs, width) => {
    expect(ink(layoutText(runs, { width, wrap: 'word' }))).toEqual(ink(layoutText(runs, { width, wrap: 'clip' })));
  });
});

it('stacks its lines, and keeps every glyph inside its line and free of controls', () => {
  check(runs, width, wrap, (runs, width, wrap) => {
    const layout = layoutText(runs, { width, wrap });
    let top = 0;
    for (const line of layout.lines) {
      expect(line.top).toBe(top);
      top += line.height;
      const strays = line.glyphs.filter(
        ({ text, glyph, x }) =>
          x < 0 || x + glyph.advance > line.width || glyph.top > line.ascent || /\p{Cc}/u.test(text),
      );
      expect(strays).toEqual([]);
    }
    expect(layout.height).toBe(top);
  });
});

it('lays out a short label exactly as it does the same line in a longer text', () => {
  check(fc.string({ minLength: 1 }), font, (text, font) => {
    const [alone, first] = [text, `${text}\n`].map((text) =>
      layoutText([{ text, font }], { width: 999, wrap: 'word' }),
    );
    expect(outline(alone)[0]).toBe(outline(first)[0]);
  });
});

const segmenter = new Intl.Segmenter('en');
const segments = (text) => [...segmenter.segment(text)];

it('skips the segmenter only for characters that Unicode neither joins nor recomposes', () => {
  const all = Array.from({ length: 0x10000 }, (_, code) => code).filter(standsAlone);
  const wrong = all
    .map((code) => String.fromCharCode(code))
    .filter((one) => one.normalize() !== one || segments(`a${one}${one}a`).length !== 4);
  expect(wrong).toEqual([]);
});

it('finds the same graphemes in windows as the segmenter does in the whole text', () => {
  const unit = fc.constantFrom(...'👩🏽🇩🇪\u200d\u0301각\u1100\u1161क्ष', '\u0301'.repeat(150));
  const property = fc.property(fc.string({ unit, minLength: 1, maxLength: 120, size: 'max' }), (text) => {
    expect(graphemeEnds(text, 0)).toEqual(segments(text).map(({ index, segment }) => index + segment.length));
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});
