import { distance } from 'fastest-levenshtein';

/** The sentence that follows an unknown name in an error. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'There are none.';
  const typed = name.slice(0, 100);
  // A controller's name may be typed without its size.
  const distances = known.map((each) => Math.min(distance(typed, each), distance(typed, each.split('-')[0]) + 0.5));
  return `Did you mean "${known[distances.indexOf(Math.min(...distances))]}"?`;
}
