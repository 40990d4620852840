import type { Glyph } from '../../font.js';
import { createGlyphLoader, type LoadedGlyph } from '../truetype/glyph-loader.js';
import { createInterpreter } from '../truetype/interpreter.js';
import { createAutoHinter } from './auto-hint.js';
import { DIGITS, withEvenDigits, withGapAfter } from './letter-spacing.js';
import { type Axis, extent, type Outline, scaleOutline } from './outline.js';
import { type DropoutControl, rasterise } from './rasterise.js';
import { stemsLieOnDots } from './stems-lie-on-dots.js';
import type { Typeface } from './typeface.js';
import { unlessDamaged } from './unless-damaged.js';

const DEFAULT_DROPOUT: DropoutControl = { smart: true, stubs: true };
/** By TrueType scan type. The other types turn dropout control off, which is never wanted here. */
const SCAN_TYPES: Readonly<Record<number, DropoutControl>> = {
  0: { smart: false, stubs: true },
  1: { smart: false, stubs: false },
  4: { smart: true, stubs: true },
  5: { smart: true, stubs: false },
};

// Shares of the em.
const FARTHEST_POINT = 8;
const FARTHEST_HINT = 0.25;
/** A letter that reaches further than this past its advance is meant to, as in italics and scripts. */
const OVERHANG = 0.02;

/** Makes the function that draws a code point: by the font's own hints where they work, otherwise by the auto-hinter. */
export function createGlyphRenderer(face: Typeface, size: number): (codePoint: number) => Glyph | undefined {
  const scale = size / face.unitsPerEm;
  const indexOf = (character: string): number => face.indexOf(character.charCodeAt(0));
  const trueType = face.tables.has('glyf');
  const loadPlain = trueType ? createGlyphLoader(face, size) : undefined;
  const interpreter = trueType ? unlessDamaged(() => createInterpreter(face.tables, face.unitsPerEm, size)) : undefined;
  const loadHinted = interpreter && createGlyphLoader(face, size, interpreter);

  const plainOutline = (index: number): Outline => {
    const outline = loadPlain?.(index).outline ?? scaleOutline(face.cffOutline(index), scale);
    const inRange = (value: number): boolean => Math.abs(value) <= FARTHEST_POINT * size;
    if (!outline.flat().every(({ x, y }) => inRange(x) && inRange(y))) throw new Error('The glyph is absurdly large.');
    return outline;
  };
  const sample = (character: string): Outline =>
    (indexOf(character) && unlessDamaged(() => plainOutline(indexOf(character)))) || [];
  const autoHint = createAutoHinter(sample, size);
  // Hints made for grey or subpixel screens leave upright stems between dots, which makes them uneven in one bit.
  const hintsWidths = stemsLieOnDots(
    [...'Hnl'].map((letter) => (indexOf(letter) && unlessDamaged(() => loadHinted?.(indexOf(letter)).outline)) || []),
    size,
  );
  const sameAdvance = (characters: string): boolean =>
    new Set([...characters].map((character) => face.metrics(indexOf(character)).advance)).size === 1;
  const monospaced = sameAdvance('iM');

  const render = (codePoint: number): Glyph | undefined => {
    const index = face.indexOf(codePoint);
    if (index === 0) return undefined;
    const plain = plainOutline(index);
    const exactAdvance = face.metrics(index).advance * scale;
    if (exactAdvance > FARTHEST_POINT * size) return undefined;
    const loaded = unlessDamaged(() => loadHinted?.(index));
    const hinted = loaded && isSound(loaded, plain, exactAdvance, size) ? loaded : undefined;
    if (hinted && (hintsWidths ?? hinted.movedAlongX)) {
      return { ...rasterise(hinted.outline, SCAN_TYPES[hinted.scanType] ?? DEFAULT_DROPOUT), advance: hinted.advance };
    }
    const outline = autoHint(hinted?.outline ?? autoHint(plain, 'y'), 'x');
    const glyph = { ...rasterise(outline, DEFAULT_DROPOUT), advance: Math.round(exactAdvance) };
    const character = String.fromCodePoint(codePoint);
    // Signs that reach their advance, such as box-drawing lines, are meant to join.
    const reach = (/[\p{L}\p{N}]/u.test(character) ? OVERHANG : -OVERHANG) * size;
    const standsAlone = plain.length > 0 && glyph.advance > 0 && extent(plain, 'x')[1] < exactAdvance + reach;
    return standsAlone ? withGapAfter(glyph, monospaced) : glyph;
  };
  return sameAdvance(DIGITS) ? withEvenDigits(render) : render;
}

/** Whether hints ran on every part of a glyph and left it near where it was. */
function isSound(
  { outline, advance, fullyHinted }: LoadedGlyph,
  plain: Outline,
  exactAdvance: number,
  size: number,
): boolean {
  const near = (a: number, b: number): boolean => a === b || Math.abs(a - b) <= 2 + FARTHEST_HINT * size;
  const stays = (axis: Axis): boolean => extent(outline, axis).every((end, at) => near(end, extent(plain, axis)[at]));
  return fullyHinted && advance >= 0 && near(advance, exactAdvance) && stays('x') && stays('y');
}
