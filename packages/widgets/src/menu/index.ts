export type { WordList } from '../words/english.js';
export { useWords, Words, type WordsProps } from '../words/Words.js';
