import type { CellHint } from '@nematic/display';
import type { Charset } from './charset.js';
import type { ChipCopy } from './chip-copy.js';
import type { Dots } from './dots.js';
import { findInverseText } from './inverse-text.js';
import { SLOTS } from './layout.js';
import { distinctGlyphs, isGlyph, type Look } from './look.js';
import { Harm, harmOfLosing, standIn } from './stand-in.js';

/** A chip's cells with no more glyphs than it has slots, and what that cost. */
export interface Fit {
  readonly looks: readonly Look[];
  /** The cells whose inverse text is shown plain. */
  readonly uninverted: readonly number[];
  /** The cells that show a stand-in. */
  readonly replaced: readonly number[];
}

interface Claim {
  readonly glyph: Dots;
  harm: number;
  cells: number;
}

/**
 * Brings a chip's cells down to eight glyphs. Those whose loss would do most harm keep their slots. Among equals, one
 * that is on the screen stays there, so that the same frame always gives the same picture.
 */
export function fitGlyphs(
  asked: readonly Look[],
  askedHints: readonly (CellHint | undefined)[],
  chip: ChipCopy,
  charset: Charset,
): Fit {
  const looks = [...asked];
  const hints = [...askedHints];
  const runs = findInverseText(asked, hints, chip.layout.columns, charset);
  for (const { cells, plain } of runs) {
    for (const [at, cell] of cells.entries()) {
      looks[cell] = plain[at];
      hints[cell] = { text: (hints[cell] as CellHint).text, plain: true };
    }
  }

  // Inverse text is kept a whole run at a time, in the slots that are left by glyphs with no close stand-in.
  const vital = listClaims(looks, hints, charset).filter(({ harm }) => harm > Harm.slight);
  let inverse: Dots[] = [];
  const uninverted: number[] = [];
  for (const { cells } of runs) {
    const withRun = distinctGlyphs([...inverse, ...cells.map((cell) => asked[cell])]);
    const neededOutside = vital.filter(({ glyph }) => looks.some((look, at) => look === glyph && !cells.includes(at)));
    if (new Set([...withRun, ...neededOutside.map(({ glyph }) => glyph)]).size > SLOTS) {
      uninverted.push(...cells);
      continue;
    }
    inverse = withRun;
    for (const cell of cells) looks[cell] = asked[cell];
  }

  const shown = new Set(looks.map((_, cell) => chip.lookAt(cell)));
  const isShown = ({ glyph }: Claim): number => Number(shown.has(glyph));
  const ranked = listClaims(looks, hints, charset).sort(
    (a, b) => b.harm - a.harm || isShown(b) - isShown(a) || b.cells - a.cells,
  );
  const kept = [...new Set([...inverse, ...ranked.map(({ glyph }) => glyph)])].slice(0, SLOTS);
  const replaced = [...looks.keys()].filter((cell) => isGlyph(looks[cell]) && !kept.includes(looks[cell]));
  for (const cell of replaced) looks[cell] = standIn(looks[cell], hints[cell], kept, charset);
  return { looks, uninverted, replaced };
}

function listClaims(looks: readonly Look[], hints: readonly (CellHint | undefined)[], charset: Charset): Claim[] {
  const claims = new Map<Dots, Claim>();
  for (const [cell, glyph] of looks.entries()) {
    if (!isGlyph(glyph)) continue;
    const claim = claims.get(glyph) ?? { glyph, harm: Harm.slight, cells: 0 };
    claim.harm = Math.max(claim.harm, harmOfLosing(glyph, hints[cell], charset));
    claim.cells++;
    claims.set(glyph, claim);
  }
  return [...claims.values()];
}
