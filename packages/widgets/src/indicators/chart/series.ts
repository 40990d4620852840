/** Numbers in order of time. What is not a finite number is a gap. */
export type Series = ArrayLike<number | null | undefined>;

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** The readings that fall on one column of a plot. */
export interface Bucket extends Range {
  readonly first: number;
  readonly last: number;
}

/** The readings from `start` up to `end`, or undefined if there are only gaps. */
function bucketOf(data: Series, start: number, end: number): Bucket | undefined {
  let [min, max, first, last] = [Infinity, -Infinity, Number.NaN, Number.NaN];
  for (let at = start; at < end; at++) {
    const value = data[at];
    if (typeof value !== 'number' || !Number.isFinite(value)) continue;
    if (Number.isNaN(first)) first = value;
    last = value;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? { min, max, first, last } : undefined;
}

/** Shares a series among `count` columns. Each keeps its extremes, so a spike of one reading in a million shows. */
export function toBuckets(data: Series, count: number): (Bucket | undefined)[] {
  return Array.from({ length: count }, (_, column) => {
    const start = Math.floor((column * data.length) / count);
    return bucketOf(data, start, Math.max(start + 1, Math.floor(((column + 1) * data.length) / count)));
  });
}

/** The range that holds the readings and `also`, except where an end is given. It is never empty. */
export function rangeOf(data: Series, also: Series, given: Partial<Range>): Range {
  const own = bucketOf(data, 0, data.length);
  const ends = [own?.min, own?.max, ...Array.from(also)];
  const found = bucketOf(ends, 0, ends.length) ?? { min: 0, max: 1 };
  const [low, high] = [given.min, given.max].map((end) => (Number.isFinite(end) ? end : undefined));
  const [min, max] = [low ?? found.min, high ?? found.max];
  if (min < max) return { min, max };
  const margin = Math.max(1, Math.abs(low ?? max) / 1e6);
  if (low !== undefined) return { min, max: min + margin };
  return high !== undefined ? { min: max - margin, max } : { min: min - margin, max: max + margin };
}
