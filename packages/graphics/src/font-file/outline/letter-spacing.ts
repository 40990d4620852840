import type { Glyph } from '../../font.js';
import { unlessDamaged } from './unless-damaged.js';

export const DIGITS = '0123456789';

type Render = (codePoint: number) => Glyph | undefined;

/**
 * Leaves a blank column after a letter whose stems were moved without regard to its neighbours.
 * With `keepAdvance`, as in a monospaced font, the letter may only shift.
 */
export function withGapAfter(glyph: Glyph, keepAdvance: boolean): Glyph {
  const { width } = glyph.bitmap;
  const left = Math.max(Math.min(0, glyph.left), Math.min(glyph.left, glyph.advance - 1 - width));
  return { ...glyph, left, advance: keepAdvance ? glyph.advance : Math.max(glyph.advance, left + width + 1) };
}

/** Gives all digits the advance of the widest, so that a changing number does not jitter. */
export function withEvenDigits(render: Render): Render {
  let advance: number | undefined;
  return (codePoint) => {
    const glyph = render(codePoint);
    if (!glyph || !DIGITS.includes(String.fromCodePoint(codePoint))) return glyph;
    advance ??= Math.max(...[...DIGITS].map((digit) => unlessDamaged(() => render(digit.charCodeAt(0)))?.advance ?? 0));
    return { ...glyph, advance };
  };
}

/** Rounded to a whole dot, kerning can run two letters together. This gives as much of it as keeps them apart. */
export function kerningThatFits(left: Glyph, right: Glyph, kerning: number): number {
  for (let fitted = 0; fitted > kerning; fitted--) {
    if (touches(left, right, left.advance + fitted - 1)) return fitted;
  }
  return kerning;
}

function touches(left: Glyph, right: Glyph, pen: number): boolean {
  const shift = pen + right.left - left.left;
  for (let y = 0; y < right.bitmap.height; y++) {
    const row = y + left.top - right.top;
    for (let x = 0; x < right.bitmap.width && x + shift <= left.bitmap.width; x++) {
      if (right.bitmap.get(x, y) && [-1, 0, 1].some((step) => left.bitmap.get(x + shift - 1, row + step))) return true;
    }
  }
  return false;
}
