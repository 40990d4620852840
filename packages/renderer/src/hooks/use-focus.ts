import { useContext, useLayoutEffect, useState } from 'react';
import { ScopeContext, useHost } from '../context.js';
import type { InputHandler } from '../input/events.js';
import type { Focusable } from '../input/focus.js';
import { nextRank } from '../input/scope.js';
import type { BoxHandle } from '../props.js';

export interface FocusOptions {
  /** Gets keys and characters first while it has the focus. Default: none. */
  readonly onInput?: InputHandler;
  /** Takes the focus when it first appears. Default `false`. */
  readonly autoFocus?: boolean;
  /** The focus passes it by. Default `false`. */
  readonly disabled?: boolean;
}

export interface FocusState {
  readonly focused: boolean;
  /** Put it on the widget's `Box`: that gives its place in the order, and lets a tap focus it. */
  readonly ref: (box: BoxHandle | null) => void;
  /** Takes the focus. */
  focus(): void;
}

/** Makes a component a stop for the focus. Arrows and the encoder move between stops when nothing takes them. */
export function useFocus({ onInput, autoFocus = false, disabled = false }: FocusOptions = {}): FocusState {
  const { focus } = useHost().router;
  const scope = useContext(ScopeContext);
  const [focused, setFocused] = useState(false);
  const [{ focusable, ...actions }] = useState(() => {
    const made: Focusable = { rank: nextRank(), scope, box: null, autoFocus, onInput, focusedAt: 0, setFocused };
    const ref = (box: BoxHandle | null): void => {
      made.box = box;
    };
    return { focusable: made, ref, focus: () => focus.request(made) };
  });
  useLayoutEffect(() => {
    Object.assign(focusable, { scope, autoFocus, onInput });
  });
  useLayoutEffect(() => (disabled ? undefined : focus.add(focusable)), [focus, focusable, disabled]);
  return { focused, ...actions };
}
