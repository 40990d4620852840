const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** All of printable ASCII, in the order in which an encoder goes through it. */
export const ASCII = `${LETTERS}${LETTERS.toLowerCase()}0123456789 .,-_@!?:;/+*#=()'"&%$<>[]{}\\|^~\``;

/** The letters on a telephone's keys, by digit (ITU-T E.161), with the space on 0. */
const KEY_LETTERS = [' ', '', 'abc', 'def', 'ghi', 'jkl', 'mno', 'pqrs', 'tuv', 'wxyz'];
const OTHERS_KEY = 1;

let segmenter: Intl.Segmenter | undefined;

/** Splits a text into what a reader takes for characters. */
export function charactersOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** The character as the set has it, in the other case if need be. */
export function inSet(char: string, set: readonly string[]): string | undefined {
  return [char, char.toUpperCase(), char.toLowerCase()].find((each) => set.includes(each));
}

/** What repeated taps on a digit give: the digit, its small letters, then its capitals. 1 has all the rest. */
export function tapCycle(digit: string, set: readonly string[]): string[] {
  const keyOf = (char: string): number => {
    if (/^\d$/.test(char)) return Number(char);
    const base = char.normalize('NFD')[0].toLowerCase();
    const key = KEY_LETTERS.findIndex((letters) => letters.includes(base));
    return key < 0 ? OTHERS_KEY : key;
  };
  const rank = (char: string): number => (char === digit ? 0 : char === char.toLowerCase() ? 1 : 2);
  return set.filter((char) => keyOf(char) === Number(digit)).sort((a, b) => rank(a) - rank(b));
}
