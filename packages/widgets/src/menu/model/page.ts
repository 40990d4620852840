import type { BoxHandle, InputEvent } from '@nematic/renderer';

/** Returns `true` to take the event. */
export type Handler = (event: InputEvent) => unknown;

/** An item or a `List`, as its menu knows it. */
export interface Entry {
  readonly page: Page;
  /** The row that leaves a submenu. It gets the focus by itself only when there is nothing else. */
  readonly isBack: boolean;
  /** It is drawn with `Row`, whose highlight is a filled bar. */
  usesRow: boolean;
  box: BoxHandle | null;
  /** How many rows of equal height can have the focus: 1 for an item, 0 if it is disabled, any number for a list. */
  stops: number;
  /** What it shows in place of its own page while it is open. */
  inner?: Page;
  onSelect?: (index: number) => void;
  onInput?: Handler;
  /** Told which part of it is in view, in dots from its top. */
  onView?: (top: number, height: number) => void;
  /** Told which of its rows is highlighted, or -1. */
  setHighlight(index: number): void;
  setOpened(opened: boolean): void;
}

/** A row that can have the focus. */
export interface Stop {
  readonly entry: Entry;
  readonly index: number;
}

/** What a menu shows at one time: its top level, a submenu or an editor. */
export class Page {
  box: BoxHandle | null = null;
  title = '';
  /** Makes it an editor, which has no items and gets all the input. */
  onEdit: Handler | undefined;
  readonly members = new Set<Entry>();
  /** The members as of the last `settle`, in the order of the JSX. */
  entries: Entry[] = [];
  focus: Stop | undefined;
  opened: Entry | undefined;
  /** Dots that lie above the view. */
  scroll = 0;
  /** It was scrolled on purpose, so the view need not hold the focus. */
  adrift = false;
  /** The focus is on the Back row only for want of items. */
  #waiting = false;

  readonly ref = (box: BoxHandle | null): void => {
    this.box = box;
  };

  /** Starts again from the first item, at the next `settle`. */
  rewind(): void {
    this.focus = undefined;
    this.scroll = 0;
    this.adrift = false;
  }

  moveTo(stop: Stop | undefined): void {
    this.focus = stop;
    this.adrift = false;
    this.#waiting = false;
  }

  /** Takes in the items that came, went or moved. */
  settle(): void {
    const before = this.entries;
    // An item inside a box with `display="none"` has no size. Nor has any, while the whole menu is hidden.
    const hidden = !this.box?.rect.width;
    const placed = [...this.members].filter(({ box }) => box && (hidden || box.rect.width + box.rect.height > 0));
    this.entries = placed.sort((a, b) => (a.box && b.box ? a.box.compareOrder(b.box) : 0));
    if (this.opened && !this.#usable(this.opened)) this.close();

    const held = this.#waiting ? undefined : this.focus;
    if (held && this.#usable(held.entry)) {
      this.focus = { entry: held.entry, index: Math.min(held.index, held.entry.stops - 1) };
      return;
    }
    this.focus = (held && this.#heir(held.entry, before)) ?? this.end(-1);
    this.#waiting = this.focus?.entry.isBack === true;
  }

  /** Closes what is open, and all that is open inside that. */
  close(): void {
    this.opened?.inner?.close();
    this.opened?.setOpened(false);
    this.opened = undefined;
  }

  /** The first stop for -1, the last for 1. */
  end(side: 1 | -1): Stop | undefined {
    return this.#seek(side < 0 ? 0 : this.entries.length - 1, side < 0 ? 1 : -1);
  }

  /** The stop after or before the focus. Inside a list it may be up to `stride` rows away. */
  next(step: 1 | -1, stride = 1): Stop | undefined {
    if (!this.focus) return undefined;
    const { entry, index } = this.focus;
    const within = Math.max(0, Math.min(entry.stops - 1, index + step * stride));
    return within === index ? this.#seek(this.entries.indexOf(entry) + step, step) : { entry, index: within };
  }

  #seek(from: number, step: 1 | -1): Stop | undefined {
    for (let at = from; at >= 0 && at < this.entries.length; at += step) {
      const entry = this.entries[at];
      if (entry.stops > 0) return { entry, index: step > 0 ? 0 : entry.stops - 1 };
    }
    return undefined;
  }

  /** Who gets the focus from an entry that went: what took its place, or else the next, or else the one before. */
  #heir(gone: Entry, before: readonly Entry[]): Stop | undefined {
    const above = before.slice(0, before.indexOf(gone)).findLast((entry) => this.entries.includes(entry));
    const at = above ? this.entries.indexOf(above) : -1;
    const after = this.#seek(at + 1, 1);
    return after && !after.entry.isBack ? after : this.#seek(at, -1);
  }

  #usable(entry: Entry): boolean {
    return entry.stops > 0 && this.entries.includes(entry);
  }
}
