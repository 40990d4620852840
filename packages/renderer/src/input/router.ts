import type { HostNode } from '../tree/host-node.js';
import { type DragEvent, type InputEvent, type InputHandler, type Key, keyEvent, type TapEvent } from './events.js';
import { Focus } from './focus.js';
import type { Point } from './gestures.js';
import { hitTest } from './hit-test.js';
import { isActive, type Scope, Traps } from './scope.js';

/** A `useInput`. */
export interface Listener {
  readonly rank: number;
  scope: Scope;
  capture: boolean;
  handler: InputHandler;
}

const KEYPAD = new Map<string, Key>(
  Object.entries({
    2: 'up',
    8: 'down',
    4: 'left',
    6: 'right',
    5: 'select',
    '#': 'select',
    0: 'back',
    '*': 'back',
  } as const),
);
const FOCUS_STEP: Partial<Record<Key, 1 | -1>> = { down: 1, right: 1, cw: 1, up: -1, left: -1, ccw: -1 };

/** Offers each event to those who may want it, in order, until one takes it. */
export class Router {
  readonly listeners = new Set<Listener>();
  readonly traps = new Traps();
  readonly focus = new Focus(this.traps);
  readonly #root: HostNode;
  /** What the present drag began on. Scrolling moves things under the finger, so this is found once. */
  #dragged: { start: Point; hits: HostNode[] } | undefined;

  constructor(root: HostNode) {
    this.#root = root;
  }

  route(event: InputEvent, start?: Point): void {
    const listeners = [...this.listeners].sort((a, b) => a.rank - b.rank);
    const takes = ({ handler }: Listener): boolean => handler(event) === true;
    if (listeners.some((listener) => listener.capture && isActive(listener.scope) && takes(listener))) return;

    const touch = event.type === 'tap' || event.type === 'drag';
    if (touch ? this.#touch(event, start ?? event) : this.focus.current?.onInput?.(event) === true) return;
    if (
      listeners.reverse().some((listener) => !listener.capture && this.traps.reaches(listener.scope) && takes(listener))
    )
      return;

    const step = event.type === 'key' && FOCUS_STEP[event.key];
    if (step) this.focus.move(step);
    const standsFor = event.type === 'hold' ? 'back' : event.type === 'char' && KEYPAD.get(event.char);
    if (standsFor) this.route(keyEvent(standsFor));
  }

  #touch(event: TapEvent | DragEvent, start: Point): boolean {
    const hits =
      this.#dragged?.start === start ? this.#dragged.hits : hitTest(this.traps.top?.node ?? this.#root, start);
    this.#dragged = event.type === 'drag' && !event.done ? { start, hits } : undefined;
    if (event.type === 'tap') hits.some((node) => this.focus.focusBox(node));
    return hits.some(({ props, rect, yoga }) => {
      const at = { x: event.x - rect.x, y: event.y - rect.y };
      if (!yoga) return false;
      if (event.type === 'tap') return props.onTap !== undefined && props.onTap({ ...event, ...at }) !== false;
      return props.onDrag !== undefined && props.onDrag({ ...event, ...at }) !== false;
    });
  }
}
