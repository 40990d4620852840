import { useContext, useLayoutEffect, useState } from 'react';
import { ScopeContext, useHost } from '../context.js';
import type { InputHandler } from '../input/events.js';
import type { Listener } from '../input/router.js';
import { nextRank } from '../input/scope.js';

export interface InputOptions {
  /** Whether it listens. Default `true`. */
  readonly active?: boolean;
  /** Sees every event before anything else does, even while a dialog holds the input. Default `false`. */
  readonly capture?: boolean;
}

/** Hears the events that the focused element leaves: children before parents, and newer before older. */
export function useInput(handler: InputHandler, { active = true, capture = false }: InputOptions = {}): void {
  const { listeners } = useHost().router;
  const scope = useContext(ScopeContext);
  const [listener] = useState<Listener>(() => ({ rank: nextRank(), scope, capture, handler }));
  useLayoutEffect(() => {
    Object.assign(listener, { scope, capture, handler });
  });
  useLayoutEffect(() => {
    if (!active) return;
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, [listeners, listener, active]);
}
