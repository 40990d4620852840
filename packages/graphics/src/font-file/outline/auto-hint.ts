import { AxisWarp } from './axis-warp.js';
import { type Edge, findEdges, findStems, type Stem, widthOf } from './find-stems.js';
import { type Axis, extent, type Outline } from './outline.js';

/** Fits one axis of an outline, measured in dots, to the grid. */
export type AutoHinter = (outline: Outline, axis: Axis) => Outline;

/** A height that many letters share, from where flat ones end to where round ones do. */
interface Zone {
  readonly least: number;
  readonly most: number;
  readonly ink: number;
  readonly row: number;
}

/** For the baseline, x-height, capitals, ascenders and descenders: a flat letter, a round one, and the side of the ink. */
const ZONE_LETTERS = [
  ['H', 'O', 1],
  ['z', 'o', -1],
  ['H', 'O', -1],
  ['l', 'f', -1],
  ['p', 'g', 1],
] as const;
/** Lower-case letters gain more from a row than they lose by being tall, so their height rounds up early. */
const X_HEIGHT_BIAS = 0.15;

// Shares of the em.
const WIDEST_STEM = 0.3;
const SAME_PLACE = 0.012;
const DEEPEST_ZONE = 0.03;
/** A stem this close to the usual width, as a share of it, is given the usual width. */
const USUAL_WIDTH_RANGE = 0.3;
/** In dots. Each stem that makes way pushes the next, which would stretch a dense ideograph out of its line. */
const FARTHEST_MOVE = 1.5;
const MAX_EDGES = 400;

/**
 * Makes a hinter for outlines that have no usable hints. It puts stems on whole dots, gives like stems the same width,
 * keeps the gaps between them open and lines up the tops and bottoms of letters.
 */
export function createAutoHinter(sample: (character: string) => Outline, size: number): AutoHinter {
  const zones = measureZones(sample, size);
  const usual = { x: usualWidth(sample, 'x', size), y: usualWidth(sample, 'y', size) };
  const xHeight = Math.abs(extent(sample('z'), 'y')[1]);

  return (outline, axis) => {
    const edges = findEdges(outline, axis);
    if (edges.length > MAX_EDGES) return outline;
    const warp = new AxisWarp(SAME_PLACE * size);
    // Dots and accents stay out of the zones, which could press them onto their letter.
    if (axis === 'y')
      pinToZones(
        outline.filter((contour) => !(extent([contour], 'y')[0] > xHeight)),
        zones,
        warp,
      );

    const stems = findStems(edges, WIDEST_STEM * size);
    const isHeld = ({ low, high }: Stem): boolean => (warp.pinned(low.at) ?? warp.pinned(high.at)) !== undefined;
    for (const stem of [...stems.filter(isHeld), ...stems.filter((each) => !isHeld(each))]) {
      const isUsual = Math.abs(widthOf(stem) - usual[axis]) <= USUAL_WIDTH_RANGE * usual[axis];
      const width = Math.max(1, Math.round(isUsual ? usual[axis] : widthOf(stem)));
      const start = placeStem(stem, width, warp, edges);
      if (start === undefined) continue;
      warp.pin(stem.low.at, start);
      warp.pin(stem.high.at, start + width);
    }

    const [least, most] = extent(outline, axis);
    if (warp.pinned(least) === undefined) warp.pin(least, Math.round(warp.apply(least)));
    if (warp.pinned(most) === undefined) warp.pin(most, Math.max(warp.apply(least) + 1, Math.round(warp.apply(most))));
    return outline.map((contour) => contour.map((point) => ({ ...point, [axis]: warp.apply(point[axis]) })));
  };
}

function pinToZones(outline: Outline, zones: readonly Zone[], warp: AxisWarp): void {
  // Pointed letters such as V have no edge at their ends.
  const ends = extent(outline, 'y').map((at, end) => ({ at, ink: end === 0 ? 1 : -1 }));
  for (const { at, ink } of [...findEdges(outline, 'y'), ...ends]) {
    const zone = zones.find((each) => each.ink === ink && at >= each.least && at <= each.most);
    if (zone) warp.pin(at, zone.row);
  }
}

/** The dot on which a stem should start: the nearest that leaves a gap to the strokes beside it, if any does. */
function placeStem(stem: Stem, width: number, warp: AxisWarp, edges: readonly Edge[]): number | undefined {
  const { low, high } = stem;
  const end = warp.pinned(high.at);
  const held = warp.pinned(low.at) ?? (end === undefined ? undefined : end - width);
  const middle = (low.at + high.at) / 2;
  const ideal = warp.apply(middle) - width / 2;
  const nearby = [0, -1, 1]
    .map((step) => Math.round(ideal) + step)
    .filter((start) => Math.abs(start + width / 2 - middle) <= FARTHEST_MOVE)
    .sort((a, b) => Math.abs(a - ideal) - Math.abs(b - ideal));
  const starts = (held === undefined ? nearby : [held]).filter(
    (start) => warp.allows(low.at, start) && warp.allows(high.at, start + width),
  );
  const leavesGaps = (start: number): boolean =>
    edges.every((other) => {
      const at = warp.pinned(other.at);
      if (at === undefined) return true;
      if (other.ink < 0) return other.at >= low.at || !faces(other, low) || at < start;
      return other.at <= high.at || !faces(other, high) || at > start + width;
    });
  return starts.find(leavesGaps) ?? starts[0];
}

function faces(a: Edge, b: Edge): boolean {
  return Math.min(a.to, b.to) > Math.max(a.from, b.from);
}

function measureZones(sample: (character: string) => Outline, size: number): Zone[] {
  return ZONE_LETTERS.flatMap(([flatLetter, roundLetter, ink]) => {
    const [flat, round] = [flatLetter, roundLetter].map((letter) => extent(sample(letter), 'y')[ink > 0 ? 0 : 1]);
    if (!Number.isFinite(flat)) return [];
    const reach = Math.abs(round - flat) <= DEEPEST_ZONE * size ? round : flat;
    // Once the overshoot of round letters is worth half a dot, it should show.
    const merged = Math.abs(reach - flat) < 0.5 ? reach : flat;
    const row = Math.round(flat + (flatLetter === 'z' ? X_HEIGHT_BIAS : 0));
    const margin = SAME_PLACE * size;
    return [{ least: Math.min(flat, merged) - margin, most: Math.max(flat, merged) + margin, ink, row }];
  });
}

/** The median width of the stems of a few plain letters, or 0 if the font lacks them. */
function usualWidth(sample: (character: string) => Outline, axis: Axis, size: number): number {
  const stems = [...'noHE口'].flatMap((letter) =>
    findStems(findEdges(sample(letter), axis).slice(0, MAX_EDGES), WIDEST_STEM * size),
  );
  return stems.map(widthOf).sort((a, b) => a - b)[stems.length >> 1] ?? 0;
}
