import { NematicError } from '../error.js';
import type { Font } from '../font.js';
import { CellFont } from './cell-font.js';
import { packedFonts } from './fonts.generated.js';
import { type FontData, PackedFont } from './packed-font.js';

/** The fonts that need no loading. */
export type FontName = 'tiny' | 'small' | 'proportional' | 'large' | 'digits';

const fonts = new Map<string, Font>();

/** A built-in font, the same object each time. `cell` is `small` without its gap, for character modules. */
export function builtInFont(name: FontName | 'cell'): Font {
  let font = fonts.get(name);
  if (!font) {
    font = name === 'cell' ? new CellFont(name, { ...packedFonts.small, gap: 0 }) : new PackedFont(name, dataOf(name));
    fonts.set(name, font);
  }
  return font;
}

function dataOf(name: FontName): FontData {
  if (Object.hasOwn(packedFonts, name)) return packedFonts[name];
  const names = Object.keys(packedFonts).join(', ');
  throw new NematicError(`There is no built-in font ${JSON.stringify(name)}. Use one of ${names}, or loadFont().`);
}
