import type { BoxHandle } from '@nematic/renderer';
import { type RefObject, useLayoutEffect, useReducer, useRef, useState } from 'react';

/** A `Screen` or a `Tab`, as its parent knows it. */
export interface Member {
  readonly name: string;
  readonly label: string;
  readonly box: BoxHandle;
}

/** Children sign in here, so that they may stand in fragments, conditions and the app's own components. */
export interface Roster {
  join(member: Member): () => void;
  /** Those who are mounted now, in the order of the JSX. */
  list(): Member[];
  /** Renders the owner again if the order is not what it was. */
  checkOrder(): void;
}

/** The owner renders again whenever the list changes. */
export function useRoster(): Roster {
  const [, changed] = useReducer((count: number) => count + 1, 0);
  const [roster] = useState((): Roster => {
    let members: Member[] = [];
    const sorted = (): Member[] => members.toSorted((a, b) => a.box.compareOrder(b.box));
    const set = (next: Member[]): void => {
      members = next;
      changed();
    };
    return {
      join(member) {
        members.push(member);
        set(sorted());
        return () => set(members.filter((other) => other !== member));
      },
      list: () => members,
      checkOrder() {
        const next = sorted();
        if (next.some((member, at) => member !== members[at])) set(next);
      },
    };
  });
  return roster;
}

/** Signs in while mounted. The ref goes on the member's box. */
export function useMembership(roster: Roster, name: string, label = name): RefObject<BoxHandle | null> {
  const box = useRef<BoxHandle>(null);
  useLayoutEffect(
    () => (box.current ? roster.join({ name, label, box: box.current }) : undefined),
    [roster, name, label],
  );
  return box;
}
