import { standsAlone } from './grapheme-ends.js';
import { isPrintable } from './piece.js';
import { placeLine } from './place-line.js';
import { splitParagraphs } from './split-paragraphs.js';
import type { PlacedGlyph, TextLayout, TextLine, TextOptions, TextRun } from './text-layout.js';
import { truncateParagraph } from './truncate-paragraph.js';
import { widestGlyph, wrapParagraph } from './wrap-paragraph.js';

/**
 * Breaks text into lines and places every glyph. Laying the same text out again at the resulting width gives the same
 * lines. Wrapped text is never narrower than its widest glyph, so nothing is lost even at a width of 0.
 */
export function layoutText(runs: readonly TextRun[], options: TextOptions): TextLayout {
  const { wrap } = options;
  // Yoga passes NaN for a width that has no limit.
  const room = wrap === 'clip' || Number.isNaN(options.width) ? Infinity : Math.max(0, options.width);
  return layoutLabel(runs, room) ?? layoutParagraphs(runs, room, wrap);
}

/** Nearly all text on a panel is one line of plain characters that fits, which needs only a single pass. */
function layoutLabel(runs: readonly TextRun[], room: number): TextLayout | undefined {
  if (runs.length === 0) return undefined;
  const { font } = runs[0];
  if (font.kerning) return undefined;
  const glyphs: PlacedGlyph[] = [];
  let width = 0;
  for (let run = 0; run < runs.length; run++) {
    if (runs[run].font !== font) return undefined;
    const source = runs[run].text;
    for (let at = 0; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (!isPrintable(code) || !standsAlone(code)) return undefined;
      const text = source[at];
      const glyph = font.glyph(text);
      if (!glyph || width + glyph.advance > room) return undefined;
      glyphs.push({ text, glyph, x: width, run });
      width += glyph.advance;
    }
  }
  if (glyphs.length === 0) return undefined;
  const height = font.lineHeight;
  return { lines: [{ glyphs, width, top: 0, ascent: font.ascent, height }], width, height };
}

function layoutParagraphs(runs: readonly TextRun[], room: number, wrap: TextOptions['wrap']): TextLayout {
  const text = runs.length === 1 ? runs[0].text : runs.map((run) => run.text).join('');
  if (text === '') return { lines: [], width: 0, height: 0 };
  const paragraphs = splitParagraphs(text, runs);
  const limit =
    wrap === 'word' ? paragraphs.reduce((most, { pieces }) => Math.max(most, widestGlyph(pieces)), room) : room;

  const lines: TextLine[] = [];
  let width = 0;
  let height = 0;
  for (const { pieces, font } of paragraphs) {
    for (const row of wrap === 'word' ? wrapParagraph(pieces, text, limit) : [truncateParagraph(pieces, limit)]) {
      const line = placeLine(row, font, height);
      lines.push(line);
      width = Math.max(width, line.width);
      height += line.height;
    }
  }
  return { lines, width, height };
}
