import { CELL_HEIGHT, CELL_WIDTH, suggest } from '@nematic/display';
import { builtInFont, chainFonts, type Font, type FontName, NematicError } from '@nematic/graphics';
import type { FontChoice } from '../props.js';

const NAMES: readonly FontName[] = ['tiny', 'small', 'proportional', 'large', 'digits'];

/** The font that a `font` prop means. On a character module every glyph takes exactly one cell. */
export function resolveFont(choice: FontChoice, cells: boolean): Font {
  const choices: readonly (FontName | Font)[] = Array.isArray(choice) ? choice : [choice];
  if (choices.length === 0) throw new NematicError('The list of fonts is empty. Name at least one.');
  const fonts = choices.map(lookUp);
  if (cells) return inCells(fonts.filter((font, at) => typeof choices[at] !== 'string' && fitsCell(font)));
  return fonts.length === 1 ? fonts[0] : chainFonts(fonts);
}

function lookUp(font: FontName | Font): Font {
  if (typeof font === 'string') {
    if (NAMES.includes(font)) return builtInFont(font);
    const remedy = font.includes('.') ? 'For a file, pass the result of "await loadFont(...)".' : suggest(font, NAMES);
    throw new NematicError(`Unknown font ${JSON.stringify(font)}. ${remedy}`);
  }
  if (typeof font?.glyph === 'function') return font;
  throw new NematicError('A "font" is neither a name nor a font. Pass the result of "await loadFont(...)".');
}

/** The sixth column of a 6-dot font is its spacing, which the glass supplies. */
function fitsCell(font: Font): boolean {
  return font.lineHeight <= CELL_HEIGHT && font.charWidth <= CELL_WIDTH + 1;
}

function inCells(fonts: readonly Font[]): Font {
  const cell = builtInFont('cell');
  if (fonts.length === 0) return cell;
  const own = chainFonts(fonts);
  return {
    name: own.name,
    lineHeight: CELL_HEIGHT,
    ascent: cell.ascent,
    charWidth: CELL_WIDTH,
    glyph(grapheme) {
      const glyph = own.glyph(grapheme);
      return glyph
        ? { ...glyph, top: glyph.top + cell.ascent - own.ascent, advance: CELL_WIDTH }
        : cell.glyph(grapheme);
    },
  };
}
