import { NematicError } from '@nematic/graphics';
import {
  Box,
  type BoxHandle,
  type LayoutProps,
  useDisplay,
  useFocus,
  useFocusWithin,
  useInput,
} from '@nematic/renderer';
import {
  type Context,
  createContext,
  type ReactNode,
  useContext,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { checkNames } from './check-names.js';
import { Page } from './Page.js';
import { TabBar } from './TabBar.js';
import { type Roster, useMembership, useRoster } from './use-roster.js';

export interface TabsProps extends LayoutProps {
  /** `Tab`s. Default: none. */
  children?: ReactNode;
  /** The name of the tab to show. Default: it keeps track itself, from the first. */
  value?: string;
  /** Told the name of the tab that the user chose. Default: none. */
  onChange?: (name: string) => void;
}

export interface TabProps {
  /** What the bar shows. Required. */
  label: string;
  /** What `value` and `onChange` call it. Default: the label. */
  name?: string;
  /** Mounted when the tab is first shown, and kept from then on. Default: none. */
  children?: ReactNode;
}

interface TabsState {
  readonly roster: Roster;
  readonly chosen: string | undefined;
}

const TabsContext: Context<TabsState | undefined> = createContext<TabsState | undefined>(undefined);

/** A bar of labels over one `Tab` at a time. It fills the room that is left, unless it is given a `height`. */
export function Tabs({ children, value, onChange, ...layout }: TabsProps): ReactNode {
  const { rows } = useDisplay();
  const roster = useRoster();
  const tabs = roster.list();
  const [own, setOwn] = useState<string>();
  const at = Math.max(
    0,
    tabs.findIndex(({ name }) => name === (value ?? own)),
  );
  const chosen = tabs[at]?.name;
  useLayoutEffect(() => {
    checkNames('Tab', roster.list());
    // A tab that is added in front must not take the place of the one on show.
    if (own === undefined) setOwn(chosen);
  });

  function choose(index: number): void {
    const name = tabs.at(index % tabs.length)?.name;
    if (name === undefined || name === chosen) return;
    setOwn(name);
    onChange?.(name);
  }

  const bar = useFocus({
    onInput(event) {
      if (event.type !== 'key' || !['left', 'right', 'select'].includes(event.key)) return false;
      choose(at + (event.key === 'left' ? -1 : 1));
      return true;
    },
  });
  const pages = useRef<BoxHandle>(null);
  const { stops, focused } = useFocusWithin(pages);
  // On two rows the bar gives way while the focus is on the page, so even a page of plain text must take it.
  const short = rows <= 2;
  const page = useFocus({ disabled: !short || stops.length > 0 });
  const inside = page.focused || focused !== undefined;
  useInput((event) => {
    if (!inside || event.type !== 'key' || event.key !== 'back') return false;
    bar.focus();
    return true;
  });

  const state = useMemo(() => ({ roster, chosen }), [roster, chosen]);
  return (
    <Box flex={layout.height === undefined ? 1 : undefined} {...layout} flexDirection={rows === 1 ? 'row' : 'column'}>
      <Box ref={bar.ref} display={short && inside ? 'none' : 'flex'} width={rows === 1 ? '50%' : undefined}>
        <TabBar labels={tabs.map(({ label }) => label)} at={at} focused={bar.focused} onChoose={choose} />
      </Box>
      <Box ref={page.ref} flex={1}>
        <Box ref={pages} flex={1} onReorder={roster.refresh}>
          <TabsContext value={state}>{children}</TabsContext>
        </Box>
      </Box>
    </Box>
  );
}

/** One page of `Tabs`. */
export function Tab({ label, name = label, children }: TabProps): ReactNode {
  const tabs = useContext(TabsContext);
  if (!tabs) throw new NematicError(`<Tab label=${JSON.stringify(label)}> must be inside <Tabs>.`);
  const box = useMembership(tabs.roster, name, label);
  const shown = tabs.chosen === name;
  const [visited, setVisited] = useState(false);
  if (shown && !visited) setVisited(true);
  return (
    <Page ref={box} shown={shown}>
      {visited && children}
    </Page>
  );
}
