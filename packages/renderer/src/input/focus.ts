import type { BoxHandle } from '../props.js';
import type { InputHandler } from './events.js';
import type { Scope, Traps } from './scope.js';

/** Something that can have the focus. */
export interface Focusable {
  readonly rank: number;
  scope: Scope;
  box: BoxHandle | null;
  autoFocus: boolean;
  onInput: InputHandler | undefined;
  /** When it last had the focus, as a count of focus changes. 0 for never. */
  focusedAt: number;
  setFocused(focused: boolean): void;
}

/** Decides what has the focus on one display. */
export class Focus {
  /** Asks for `settle` to be called once the present commit has made all its changes. */
  onUnsettled: () => void = () => {};
  /** Told when the focus has moved, and when the stops may have changed. */
  readonly watchers = new Set<() => void>();
  readonly #traps: Traps;
  readonly #all = new Set<Focusable>();
  #current: Focusable | undefined;
  #wanted: Focusable | undefined;
  /** What could be reached at the last settling, in the order of the JSX then. */
  #known: Focusable[] = [];
  #changes = 0;

  constructor(traps: Traps) {
    this.#traps = traps;
  }

  get current(): Focusable | undefined {
    return this.#current;
  }

  /** What can have the focus now, in order. */
  get stops(): readonly Focusable[] {
    return this.#known;
  }

  /** Returns the function that takes it out again. */
  add(focusable: Focusable): () => void {
    this.#all.add(focusable);
    this.onUnsettled();
    return () => {
      this.#all.delete(focusable);
      this.onUnsettled();
    };
  }

  /** It may not be registered or reachable until the present commit ends. */
  request(focusable: Focusable): void {
    this.#wanted = focusable;
    this.onUnsettled();
  }

  /** Gives the focus to whatever owns `box`. Returns false if nothing does. */
  focusBox(box: BoxHandle): boolean {
    const owner = this.#known.find((focusable) => focusable.box === box);
    if (owner) this.#give(owner);
    return owner !== undefined;
  }

  /** Moves to the next or previous. Returns false at either end. */
  move(step: 1 | -1): boolean {
    this.#known = this.#reachable();
    const next = this.#current && this.#known[this.#known.indexOf(this.#current) + step];
    if (next) this.#give(next);
    return next !== undefined;
  }

  settle(): void {
    const before = this.#known;
    const known = new Set(before);
    const now = this.#reachable();
    const arrived = now.filter((focusable) => !known.has(focusable));
    const reachable = (focusable: Focusable | undefined): Focusable | undefined =>
      focusable && now.includes(focusable) ? focusable : undefined;
    const at = this.#current ? before.indexOf(this.#current) : -1;
    const neighbours = at < 0 ? [] : [...before.slice(at + 1), ...before.slice(0, at).reverse()];
    this.#known = now;
    this.#give(
      reachable(this.#wanted) ??
        arrived.find((focusable) => focusable.autoFocus && focusable.focusedAt === 0) ??
        reachable(this.#current) ??
        latest(arrived) ??
        neighbours.find(reachable) ??
        now[0],
    );
    this.#wanted = undefined;
  }

  #reachable(): Focusable[] {
    const order = (a: Focusable, b: Focusable): number =>
      a.box && b.box ? a.box.compareOrder(b.box) : a.rank - b.rank;
    return [...this.#all].filter(({ scope }) => this.#traps.reaches(scope)).sort(order);
  }

  #give(next: Focusable | undefined): void {
    if (next !== this.#current) {
      this.#current?.setFocused(false);
      this.#current = next;
      if (next) next.focusedAt = ++this.#changes;
      next?.setFocused(true);
    }
    for (const watcher of this.watchers) watcher();
  }
}

/** The one that had the focus last, or else the first. */
function latest(candidates: readonly Focusable[]): Focusable | undefined {
  return candidates.reduce<Focusable | undefined>(
    (best, each) => (best && best.focusedAt >= each.focusedAt ? best : each),
    undefined,
  );
}
