import { closest } from 'fastest-levenshtein';

/** The sentence that follows an unknown name in an error. */
export function suggest(name: string, known: readonly string[]): string {
  return known.length === 0 ? 'There are none.' : `Did you mean "${closest(name.slice(0, 100), [...known])}"?`;
}
