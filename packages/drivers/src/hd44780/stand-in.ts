import type { CellHint } from '@nematic/display';
import type { Charset } from './charset.js';
import { BLANK, type Dots, distance, FULL_BLOCK, isBar } from './dots.js';
import { type Look, romLook } from './look.js';
import { BLOCK_ELEMENTS } from './look-alikes.js';
import { lookOfDots } from './read-cells.js';

/** How much is lost when a glyph gives way to its stand-in. */
export const Harm = {
  /** The cell still reads the same: a letter without its accent, a bar a dot or two out. */
  slight: 0,
  /** An icon or a sign becomes another character that stands for it. */
  plainer: 1,
  /** Nothing in the ROM reads like it. */
  grave: 2,
  /** The full block, where the ROM has none. Bars are made of it, and their ends are rounded to it. */
  worst: 3,
} as const;

/** Dots that differ in no more than this read as the same character. */
const NEAR = 4;

/** Text such as a dash is no bar, though it has the shape of one. */
function isBarEnd(glyph: Dots, hint: CellHint | undefined): boolean {
  return isBar(glyph) && (!hint?.plain || BLOCK_ELEMENTS.test(hint.text));
}

export function harmOfLosing(glyph: Dots, hint: CellHint | undefined, charset: Charset): number {
  if (glyph === FULL_BLOCK) return Harm.worst;
  if (isBarEnd(glyph, hint)) return Harm.slight;
  if (!hint) return distance(glyph, charset.dotsOf(charset.nearestTo(glyph))) <= NEAR ? Harm.slight : Harm.grave;
  if (hint.plain && charset.plainFormOf(hint.text) !== undefined) return Harm.slight;
  return charset.standInFor(hint.text) === undefined ? Harm.grave : Harm.plainer;
}

/** What a cell shows when its glyph has no slot. `kept` are the glyphs that have one. */
export function standIn(glyph: Dots, hint: CellHint | undefined, kept: readonly Dots[], charset: Charset): Look {
  if (isBarEnd(glyph, hint)) {
    const block = charset.codeOfDots(FULL_BLOCK) === undefined ? [] : [FULL_BLOCK];
    const bars = [BLANK, ...block, ...kept.filter(isBar)];
    const nearest = bars.reduce((best, bar) => (distance(glyph, bar) < distance(glyph, best) ? bar : best));
    return lookOfDots(nearest, charset);
  }
  return romLook((hint && charset.standInFor(hint.text)) ?? charset.nearestTo(glyph));
}
