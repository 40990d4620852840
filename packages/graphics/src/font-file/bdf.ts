import { Bitmap } from '../bitmap.js';
import { NematicError } from '../error.js';
import type { Font, Glyph } from '../font.js';
import { quote } from '../image/quote.js';
import { bitmapFont, isGlyphMeasure, MAX_GLYPH_DOTS } from './bitmap-font.js';

/** One glyph's lines, checked but not yet drawn. */
interface GlyphRecord {
  readonly code: number;
  readonly box: readonly number[];
  readonly advance: number;
  readonly rows: string;
}

type Fail = (problem: string) => never;

/** Reads a font in Adobe's Glyph Bitmap Distribution Format. Glyphs are checked now and drawn on first use. */
export function decodeBdf(text: string, name: string): Font {
  const starts = Array.from(text.matchAll(/^[ \t]*STARTCHAR\b/gim), (match) => match.index);
  const properties = readProperties(text.slice(0, starts[0]));
  const ended = /^[ \t]*ENDFONT\b/im.test(text.slice(starts.at(-1)));
  if (!ended && starts.length !== Number(properties.get('CHARS'))) {
    throw new NematicError(
      `${name} ends after ${starts.length} glyphs with no ENDFONT. Check that it was copied whole.`,
    );
  }
  if (Number(properties.get('BITS_PER_PIXEL') ?? numbers(properties.get('SIZE'))[3]) > 1) {
    throw new NematicError(`${name} is a grey font. Export it with one bit a dot.`);
  }

  const record = (place: number): GlyphRecord => {
    const lines = text.slice(starts[place], starts[place + 1]);
    return readGlyph(lines, properties, (problem) => {
      const line = text.slice(0, starts[place]).split('\n').length;
      const label = quote(lines.split('\n', 1)[0].trim().slice('STARTCHAR'.length).trim());
      throw new NematicError(`${name}, line ${line}, glyph ${label}: ${problem}`);
    });
  };
  const index = new Map<number, number>();
  for (const place of starts.keys()) {
    const { code } = record(place);
    if (code >= 0) index.set(code, place);
  }

  const [, height, , bottom] = numbers(properties.get('FONTBOUNDINGBOX'));
  const [declaredAscent = 0] = numbers(properties.get('FONT_ASCENT'));
  const [declaredDescent = -bottom] = numbers(properties.get('FONT_DESCENT'));
  const [ascent, descent] = declaredAscent ? [declaredAscent, Math.abs(declaredDescent)] : [height + bottom, -bottom];
  return bitmapFont({ properties, ascent, descent, index, glyphAt: (place) => drawGlyph(record(place)) }, name);
}

function readProperties(header: string): Map<string, string> {
  const properties = new Map<string, string>();
  for (const [, keyword, value] of header.matchAll(/^[ \t]*(\w+)(.*)/gm)) {
    properties.set(keyword.toUpperCase(), value.trim().replace(/^["“]|["”]$/g, ''));
  }
  return properties;
}

function numbers(value: string | undefined): number[] {
  const trimmed = value?.trim();
  return trimmed ? trimmed.split(/\s+/, 4).map(Number) : [];
}

function readGlyph(lines: string, font: ReadonlyMap<string, string>, fail: Fail): GlyphRecord {
  const end = lines.search(/^[ \t]*ENDCHAR\b/im);
  if (end < 0) fail('there is no ENDCHAR. Check that the file was copied whole.');
  const [head, body] = lines.slice(0, end).split(/^[ \t]*BITMAP\b/im);
  const [code] = numbers(/^[ \t]*ENCODING\b(.*)/im.exec(head)?.[1]);
  if (!Number.isInteger(code)) fail('ENCODING must be a whole number, or -1 for none.');

  const box = numbers(/^[ \t]*BBX\b(.*)/im.exec(head)?.[1] ?? font.get('FONTBOUNDINGBOX'));
  const [width, height, left] = box;
  if (box.length < 4 || !box.every(isGlyphMeasure) || width < 0 || height < 0) {
    fail(`BBX must be a width, a height and two offsets, each of at most ${MAX_GLYPH_DOTS} dots.`);
  }
  const [advance = width + left] = numbers(/^[ \t]*DWIDTH\b(.*)/im.exec(head)?.[1] ?? font.get('DWIDTH'));
  if (!isGlyphMeasure(advance)) fail(`DWIDTH must be a whole number of at most ${MAX_GLYPH_DOTS} dots.`);

  if (body === undefined && width * height > 0) fail('there is no BITMAP. Add it before the rows.');
  const rows = body?.replace(/^[ \t]*COMMENT\b.*/gim, '') ?? '';
  if (/[^\s0-9a-f]/i.test(rows)) fail('the rows after BITMAP must be hexadecimal digits.');
  return { code, box, advance: Math.max(0, advance), rows };
}

/** Real files have rows that are too long, too short or too few. The box decides, as it does in X11. */
function drawGlyph({ box: [width, height, left, bottom], advance, rows }: GlyphRecord): Glyph {
  const bitmap = new Bitmap(width, height);
  for (const [y, line] of rows.trim().split(/\n\s*/, height).entries()) {
    const row = line.replace(/\s/g, '');
    for (let x = 0; x < width; x++) bitmap.set(x, y, (Number.parseInt(row[x >> 2] ?? '0', 16) & (8 >> (x & 3))) !== 0);
  }
  return { bitmap, left, top: height + bottom, advance };
}
