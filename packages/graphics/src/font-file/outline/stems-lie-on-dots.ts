import { findEdges, findStems } from './find-stems.js';
import type { Outline } from './outline.js';

/** In dots. */
const TOLERANCE = 0.07;
/** A stem this long, as a share of the em, is a letter's upright and not a serif. */
const UPRIGHT = 0.2;
const WIDEST_STEM = 0.3;
const MAX_EDGES = 100;

/** Whether most uprights of these letters start and end on whole dots. Undefined if they have none, as in italics. */
export function stemsLieOnDots(letters: readonly Outline[], size: number): boolean | undefined {
  const uprights = letters
    .flatMap((outline) => findStems(findEdges(outline, 'x').slice(0, MAX_EDGES), WIDEST_STEM * size))
    .filter(({ length }) => length > UPRIGHT * size);
  if (uprights.length === 0) return undefined;
  const fitted = uprights.filter(({ low, high }) =>
    [low, high].every(({ at }) => Math.abs(at - Math.round(at)) < TOLERANCE),
  );
  return fitted.length > uprights.length / 2;
}
