import type { Layout } from './layout.js';
import type { Screen } from './screen.js';

const PROBES = 24;
/** A probe is this many bytes, one above the other. */
const PROBE_LINES = 6;
const LEAST_VOTES = 2;
/** How many of the shifts with most votes are measured on the whole picture. */
const FINALISTS = 3;

export interface Shift {
  /** What to add to the start address: whole lines, or bytes within a line. */
  readonly offset: number;
  /** The bytes that must still be written after the shift, if the picture is in layer 2. */
  readonly remainder: number;
}

/** How the picture has moved since the last one, if it has. Probes vote, so a title or a scroll bar does no harm. */
export function findShift(layout: Layout, screen: Screen): Shift | undefined {
  const votes = new Map<number, number>();
  const span = layout.size - PROBE_LINES * layout.stride;
  for (let probe = 0; probe < PROBES; probe++) {
    const from = Math.floor((span * probe) / PROBES);
    const to = Math.floor((span * (probe + 1)) / PROBES);
    // Each probe starts in another column, or all would fall in the left margin.
    const at = findDetail(screen, layout.stride, from, to, (probe * 7) % layout.stride);
    if (at !== undefined) vote(layout, screen, at, votes);
  }
  const finalists = [...votes]
    .filter(([, count]) => count >= LEAST_VOTES)
    .sort(([a, aVotes], [b, bVotes]) => bVotes - aVotes || Math.abs(a) - Math.abs(b))
    .slice(0, FINALISTS);
  let best: Shift | undefined;
  for (const [offset] of finalists) {
    const limit = best?.remainder ?? screen.changedBytes;
    const remainder = measure(layout, screen, offset, limit);
    if (remainder < limit) best = { offset, remainder };
  }
  return best;
}

/** A changed byte that starts a probe with some variety. */
function findDetail(
  { bytes, previous }: Screen,
  stride: number,
  from: number,
  to: number,
  skip: number,
): number | undefined {
  for (let step = 0; step < to - from; step++) {
    const at = from + ((step + skip) % (to - from));
    if (bytes[at] === previous[at] || bytes[at] === bytes[at + stride]) continue;
    if (bytes[at + stride] !== bytes[at + 2 * stride] || bytes[at + 2 * stride] !== bytes[at + 4 * stride]) return at;
  }
  return undefined;
}

function vote({ stride, size }: Layout, { bytes, previous }: Screen, at: number, votes: Map<number, number>): void {
  const tryPlace = (place: number): void => {
    for (let line = 0; line < PROBE_LINES * stride; line += stride)
      if (previous[place + line] !== bytes[at + line]) return;
    votes.set(place - at, (votes.get(place - at) ?? 0) + 1);
  };
  const column = at % stride;
  for (let place = column; place < size - (PROBE_LINES - 1) * stride; place += stride) tryPlace(place);
  for (let place = at - column; place < at - column + stride; place++) tryPlace(place);
}

function measure({ size }: Layout, { bytes, previous }: Screen, offset: number, limit: number): number {
  const end = Math.min(size, size - offset);
  let remainder = Math.abs(offset);
  for (let at = Math.max(0, -offset); at < end && remainder < limit; at++) {
    if (bytes[at] !== previous[at + offset]) remainder++;
  }
  return remainder;
}
