import { NematicError } from '@nematic/graphics';
import { Box, Text, useDisplay } from '@nematic/renderer';
import { type ReactNode, useContext } from 'react';
import { useWords } from '../words/Words.js';
import { Page } from './Page.js';
import { NavigatorContext } from './use-navigation.js';
import { useMembership } from './use-roster.js';

export interface ScreenProps {
  /** What `push` and `replace` call it. Required. */
  name: string;
  /** Mounted while the screen is open, also when another covers it. Default: none. */
  children?: ReactNode;
  /** Shows a bar to tap for going back, if there is a screen beneath. Default: `true` on a touch module. */
  backBar?: boolean;
}

/** One screen of a `Navigator`. */
export function Screen({ name, children, backBar }: ScreenProps): ReactNode {
  const navigator = useContext(NavigatorContext);
  if (!navigator) throw new NematicError(`<Screen name=${JSON.stringify(name)}> must be inside a <Navigator>.`);
  const { roster, stack, navigation } = navigator;
  const { touch } = useDisplay();
  const box = useMembership(roster, name);
  const depth = stack.indexOf(name);
  return (
    <Page ref={box} shown={depth >= 0 && depth === stack.length - 1}>
      <Box flex={1} overflow="hidden">
        {depth >= 0 && children}
      </Box>
      {depth > 0 && (backBar ?? touch) && <BackBar onTap={navigation.pop} />}
    </Page>
  );
}

/** Two lines high for the finger, with its text on the lower so as to stay on the grid. */
function BackBar({ onTap }: { onTap: () => void }): ReactNode {
  const { back } = useWords();
  return (
    <Box height="2lh" justifyContent="flex-end" onTap={onTap}>
      <Box borderTopWidth={1} paddingTop="0.25lh" paddingX="1ch">
        <Text wrap="truncate">◀ {back}</Text>
      </Box>
    </Box>
  );
}
