import { NematicError } from '@nematic/graphics';
import type { Module } from './module.js';
import { choiceSetting, flagSetting } from './settings.js';

/** How a board's select lines pick its chips. */
export interface ChipSelect {
  readonly lines: number;
  /** The level of each line, first line first, by chip mask. Mask 0 is idle. A mask that is absent cannot be selected. */
  readonly levels: ReadonlyMap<number, readonly number[]>;
}

const STYLES = ['active-high', 'active-low', 'one-line', 'encoded'] as const;

/** The table that the settings `select` and `reverseChips` describe. Undefined for a module without select lines. */
export function chipSelect(module: Module): ChipSelect | undefined {
  if (module.settings.select === undefined) return undefined;
  const style = choiceSetting(module, 'select', STYLES);
  const reversed = flagSetting(module, 'reverseChips');
  const { chips } = module;
  const places = Array.from({ length: chips }, (_, place) => place);
  const bitOf = (place: number): number => 1 << (reversed ? chips - 1 - place : place);
  const levels = new Map<number, number[]>();

  if (style === 'active-high' || style === 'active-low') {
    const active = style === 'active-high' ? 1 : 0;
    for (let mask = 0; mask < 1 << chips; mask++) {
      levels.set(
        mask,
        places.map((place) => (mask & bitOf(place) ? active : 1 - active)),
      );
    }
    return { lines: chips, levels };
  }
  if (style === 'one-line' && chips !== 2) {
    throw new NematicError(`One select line cannot pick among the ${chips} chips of ${module.name}. Try "encoded".`);
  }
  for (const place of places) levels.set(bitOf(place), style === 'one-line' ? [place] : [place >> 1, place & 1]);
  if (style === 'encoded' && chips < 4) levels.set(0, [1, 1]);
  return { lines: style === 'one-line' ? 1 : 2, levels };
}
