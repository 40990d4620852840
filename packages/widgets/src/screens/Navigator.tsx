import { Box, useInput } from '@nematic/renderer';
import { type ReactNode, useContext, useLayoutEffect, useMemo, useState } from 'react';
import { checkNames } from './check-names.js';
import { Messages } from './Messages.js';
import { useMessageBoard } from './message-board.js';
import { useShown } from './Page.js';
import { type Navigation, NavigatorContext, useOutermost } from './use-navigation.js';
import { useRoster } from './use-roster.js';

export interface NavigatorProps {
  /** `Screen`s. Anything else, such as a status line, shows on every screen. Default: none. */
  children?: ReactNode;
  /** The name of the screen to start on. Default: the first. */
  home?: string;
}

interface Route {
  /** Empty until the screens are known, and after going home. */
  readonly stack: readonly string[];
  /** What the app just asked for. It is checked after the commit, which may be the one that adds the screen. */
  readonly asked?: string;
}

/** Shows one `Screen` at a time, and keeps those beneath it as they were. It also shows questions and toasts. */
export function Navigator({ children, home }: NavigatorProps): ReactNode {
  const roster = useRoster();
  const board = useMessageBoard();
  const [route, setRoute] = useState<Route>({ stack: [] });
  const members = roster.list();
  const start = home ?? members[0]?.name;
  const stack = useMemo(
    () => (route.stack.length > 0 || start === undefined ? route.stack : [start]),
    [route.stack, start],
  );

  const [{ navigation, latest }] = useState(() => {
    const latest = { start };
    const open = (name: string, replaces: boolean): void =>
      setRoute(({ stack: was }) => {
        const first = latest.start ?? roster.list()[0]?.name;
        const from = was.length > 0 || first === undefined ? was : [first];
        const kept = from.includes(name) ? from.indexOf(name) : from.length - Number(replaces);
        return { stack: [...from.slice(0, kept), name], asked: name };
      });
    const navigation: Navigation = {
      push: (name) => open(name, false),
      replace: (name) => open(name, true),
      pop: () => setRoute((was) => (was.stack.length > 1 ? { stack: was.stack.slice(0, -1) } : was)),
      home() {
        board.refuseAll();
        setRoute({ stack: [] });
      },
    };
    return { navigation, latest };
  });

  useLayoutEffect(() => {
    latest.start = start;
    const now = roster.list();
    checkNames('Screen', now, route.asked ?? home);
    const left = route.stack.filter((name) => now.some((member) => member.name === name));
    if (route.asked !== undefined || left.length < route.stack.length)
      setRoute((was) => (was === route ? { stack: left } : was));
  });

  useInput((event) => {
    if (event.type !== 'key' || event.key !== 'back' || stack.length < 2) return false;
    navigation.pop();
    return true;
  });

  const nested = useContext(NavigatorContext) !== undefined;
  const state = useMemo(() => ({ navigation, roster, stack }), [navigation, roster, stack]);
  return (
    <Box flex={1} onReorder={roster.refresh}>
      {!nested && <Outermost navigation={navigation} />}
      <NavigatorContext value={state}>{children}</NavigatorContext>
    </Box>
  );
}

function Outermost({ navigation }: { navigation: Navigation }): ReactNode {
  const outermost = useOutermost();
  const shown = useShown();
  useLayoutEffect(() => {
    if (shown) outermost.add(navigation);
    return () => void outermost.delete(navigation);
  }, [outermost, navigation, shown]);
  return <Messages />;
}
