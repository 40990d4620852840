import type { BoxHandle } from '@nematic/renderer';
import { type RefObject, useInsertionEffect, useLayoutEffect, useReducer, useRef, useState } from 'react';

/** A `Screen` or a `Tab`, as its parent knows it. */
export interface Member {
  readonly name: string;
  readonly label: string;
  readonly box: BoxHandle;
}

/** Children sign in here, so that they may stand in fragments, conditions and the app's own components. */
export interface Roster {
  readonly members: Map<object, Member>;
  /** Those who are mounted now, in the order of the JSX. */
  list(): Member[];
  /** Renders the owner again if the list is not what it was. */
  refresh(): void;
}

export function useRoster(): Roster {
  const [, changed] = useReducer((count: number) => count + 1, 0);
  const [roster] = useState((): Roster => {
    const members = new Map<object, Member>();
    const list = (): Member[] => [...members.values()].sort((a, b) => a.box.compareOrder(b.box));
    let told: Member[] = [];
    function refresh(): void {
      const now = list();
      if (now.length !== told.length || now.some((member, at) => member !== told[at])) changed();
      told = now;
    }
    return { members, list, refresh };
  });
  return roster;
}

/** Signs in while mounted. The ref goes on the member's box. */
export function useMembership(roster: Roster, name: string, label = name): RefObject<BoxHandle | null> {
  const box = useRef<BoxHandle>(null);
  // Suspense undoes layout effects while it waits, but not these. A member that left then would lose its content.
  useInsertionEffect(() => () => void roster.members.delete(box), [roster]);
  useLayoutEffect(() => {
    if (box.current) roster.members.set(box, { name, label, box: box.current });
    roster.refresh();
    return roster.refresh;
  }, [roster, name, label]);
  return box;
}
