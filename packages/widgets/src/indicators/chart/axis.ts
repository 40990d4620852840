import { formatReading } from '../format-reading.js';
import type { Range } from './series.js';

export interface Axis extends Range {
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
}

/** Lets a value that is a rounding error off a tick count as on it. */
const SLACK = 1e-9;

/** Round numbers along a range, with at most `most` steps between them. An end that is not `fixed` moves out to one. */
export function planAxis(range: Range, fixed: Partial<Range>, most: number, format?: (value: number) => string): Axis {
  const power = Math.floor(Math.log10((range.max - range.min) / most));
  const isFixed = (end: keyof Range): boolean => Number.isFinite(fixed[end]);
  for (const [factor, shift] of [0, 1].flatMap((shift) => [1, 2, 5].map((factor) => [factor, shift]))) {
    const step = factor * 10 ** (power + shift);
    const first = isFixed('min') ? Math.ceil(range.min / step - SLACK) : Math.floor(range.min / step + SLACK);
    const last = isFixed('max') ? Math.floor(range.max / step + SLACK) : Math.ceil(range.max / step - SLACK);
    if (!(last > first && last - first <= most && Number.isFinite((last - first) * step))) continue;
    const values = Array.from({ length: last - first + 1 }, (_, at) => Number(((first + at) * step).toPrecision(15)));
    return {
      min: isFixed('min') ? range.min : first * step,
      max: isFixed('max') ? range.max : last * step,
      ticks: values.map((value) => ({ value, label: format?.(value) ?? formatReading(value, -power - shift) })),
    };
  }
  return endsOnly(range, format);
}

/** An axis that is labelled at its two ends, as finely as tells them apart. */
export function endsOnly(range: Range, format?: (value: number) => string): Axis {
  const ends = [range.min, range.max];
  const decimals = ends.every(Number.isInteger) ? 0 : 1 - Math.floor(Math.log10(range.max - range.min));
  return {
    ...range,
    ticks: ends.map((value) => ({ value, label: format?.(value) ?? formatReading(value, decimals) })),
  };
}
