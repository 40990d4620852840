/**
 * The lit segments of each large character, lettered as on a seven-segment display: `a` at the top, on clockwise to
 * `f`, and `g` in the middle.
 */
export const SEGMENTS: Readonly<Record<string, string>> = {
  0: 'abcdef',
  1: 'bc',
  2: 'abdeg',
  3: 'abcdg',
  4: 'bcfg',
  5: 'acdfg',
  6: 'acdefg',
  7: 'abc',
  8: 'abcdefg',
  9: 'abcdfg',
  '-': 'g',
  ' ': '',
};

/** A stretch of a reading: large characters, or others such as a unit. */
export interface Run {
  readonly text: string;
  readonly large: boolean;
}

/** Splits a reading. Points, colons, dashes and spaces are large only where they belong to a number. */
export function splitRuns(reading: string): Run[] {
  return reading
    .split(/((?:^ +)?-*[.,]?\d(?:[-\d.,: ]*\d)?|--(?:[-.,:]*-)?)/)
    .map((text, at) => ({ text, large: at % 2 === 1 }))
    .filter(({ text }) => text !== '');
}
