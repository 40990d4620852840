import { type ReactNode, useContext, useLayoutEffect, useState } from 'react';
import { ScopeContext, useHost } from '../context.js';
import { nextRank, type Scope } from '../input/scope.js';
import type { HostNode } from '../tree/host-node.js';

export interface FocusScopeProps {
  /** Default: none. */
  children?: ReactNode;
  /** While `false`, nothing inside gets keys or the focus. The focus returns to its place afterwards. Default `true`. */
  active?: boolean;
  /** Keeps keys and the focus inside. Of several traps, the newest holds. Default `false`. */
  trap?: boolean;
}

/** Keeps input in or out of a part of the tree. It draws nothing. */
export function FocusScope({ children, active = true, trap = false }: FocusScopeProps): ReactNode {
  return <ScopeContext value={useScope(active, trap)}>{children}</ScopeContext>;
}

/** Touches are kept to `box` while the trap holds. */
export function useScope(active: boolean, trap: boolean, box?: { readonly current: unknown }): Scope {
  const { focus, traps } = useHost().router;
  const parent = useContext(ScopeContext);
  const [scope] = useState<Scope>(() => ({ parent, active }));
  const rank = useRank(trap);
  useLayoutEffect(() => {
    const held = { scope, rank, node: box?.current as HostNode | undefined };
    scope.active = active;
    if (trap) traps.all.add(held);
    focus.onUnsettled();
    return () => {
      traps.all.delete(held);
      focus.onUnsettled();
    };
  }, [focus, traps, scope, rank, box, active, trap]);
  return scope;
}

/** A rank that is renewed whenever `key` changes. */
function useRank(key: boolean): number {
  const [state, setState] = useState(() => ({ key, rank: nextRank() }));
  if (state.key !== key) setState({ key, rank: nextRank() });
  return state.rank;
}
