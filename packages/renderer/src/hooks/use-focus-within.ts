import { type RefObject, useLayoutEffect, useState } from 'react';
import { useHost } from '../context.js';
import type { BoxHandle } from '../props.js';
import type { HostNode } from '../tree/host-node.js';

export interface FocusWithin {
  /** The boxes inside that the focus can reach now, in order. */
  readonly stops: readonly BoxHandle[];
  /** The one of them that has it. */
  readonly focused: BoxHandle | undefined;
}

/** Tells a container where the focus is among its descendants, so that it can keep it in sight. */
export function useFocusWithin(container: RefObject<BoxHandle | null>): FocusWithin {
  const { focus } = useHost().router;
  const [state, setState] = useState<FocusWithin>({ stops: [], focused: undefined });
  useLayoutEffect(() => {
    let told: FocusWithin | undefined;
    const watcher = (): void => {
      const stops = focus.stops.flatMap(({ box }) => (box && isInside(box as HostNode, container.current) ? box : []));
      const focused = stops.find((box) => box === focus.current?.box);
      const sameStops = told?.stops.length === stops.length && told.stops.every((box, at) => box === stops[at]);
      if (sameStops && told?.focused === focused) return;
      told = { stops, focused };
      setState(told);
    };
    focus.watchers.add(watcher);
    focus.onUnsettled();
    return () => void focus.watchers.delete(watcher);
  }, [focus, container]);
  return state;
}

function isInside({ parent }: HostNode, container: BoxHandle | null): boolean {
  return parent !== undefined && (parent === container || isInside(parent, container));
}
