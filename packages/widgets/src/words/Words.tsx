import { NematicError } from '@nematic/graphics';
import { createContext, type ReactNode, useContext, useMemo } from 'react';
import { ENGLISH, type WordList } from './english.js';

const WordsContext = createContext(ENGLISH);

export interface WordsProps {
  /** The words to replace. The rest come from an outer `Words`, or are English. Required. */
  value: Partial<WordList>;
  /** Default: none. */
  children?: ReactNode;
}

/** Replaces built-in words for all the widgets inside. */
export function Words({ value, children }: WordsProps): ReactNode {
  const outer = useWords();
  const merged = useMemo(() => merge(outer, value), [outer, value]);
  return <WordsContext value={merged}>{children}</WordsContext>;
}

/** The built-in words, as translated at this place in the tree. */
export function useWords(): WordList {
  return useContext(WordsContext);
}

function merge(outer: WordList, value: Partial<WordList> | undefined): WordList {
  const given = Object.entries(value ?? {}).filter(([, word]) => word !== undefined);
  for (const [name, word] of given) {
    if (!Object.hasOwn(ENGLISH, name)) {
      throw new NematicError(`<Words> has no word "${name}". Use one of: ${Object.keys(ENGLISH).join(', ')}.`);
    }
    const kind = typeof ENGLISH[name as keyof WordList];
    if (typeof word !== kind) throw new NematicError(`The word "${name}" in <Words> must be a ${kind}.`);
  }
  return { ...outer, ...Object.fromEntries(given) };
}
