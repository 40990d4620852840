import { type Geometry, roomyRowHeights, viewHeight } from './geometry.js';
import { type Entry, Page, type Stop } from './page.js';
import { heightOf, reveal, spanOf } from './scroll.js';

/** What a menu's frame draws. Lengths are in dots. */
export interface View {
  /** Empty if none is shown. */
  readonly title: string;
  readonly nested: boolean;
  readonly editing: boolean;
  /** Where the present page starts in the column that holds all pages. */
  readonly origin: number;
  readonly total: number;
  readonly shown: number;
  readonly offset: number;
  /** The highlight is a bar on the first row in view. */
  readonly atTop: boolean;
}

/**
 * One menu's focus, open pages and scrolling. It lives outside React's state, so that a key renders only the rows that
 * it changes: each item is told of its own highlight, and the frame of the view.
 */
export class MenuState {
  readonly root = new Page();
  geometry: Geometry;
  /** The menu has the display's focus. */
  active = false;
  wrap = false;
  onBack: (() => void) | undefined;
  view: View | undefined;
  onView: (view: View) => void = () => {};
  /** Asks for `settle` to be called once the present commit has made all its changes. */
  onUnsettled: () => void = () => {};
  #highlight: Stop | undefined;

  constructor(geometry: Geometry) {
    this.geometry = geometry;
  }

  readonly unsettle = (): void => this.onUnsettled();

  /** The open pages, from the top level inwards. */
  get path(): Page[] {
    const path = [this.root];
    for (let page = this.root.opened?.inner; page; page = page.opened?.inner) path.push(page);
    return path;
  }

  get page(): Page {
    let page = this.root;
    while (page.opened?.inner) page = page.opened.inner;
    return page;
  }

  /** The height in which the present page is shown. */
  get shown(): number {
    const { page, geometry } = this;
    return page.onEdit ? geometry.height : viewHeight(geometry, this.#title(page) !== '');
  }

  /** The greatest row height that keeps all of the present page in view, or else 0. Undefined if there is no telling. */
  get roomyRowHeight(): number | undefined {
    const { page, geometry } = this;
    if (page.onEdit || heightOf(page) === 0) return undefined;
    const rows = page.entries.reduce((sum, { stops }) => sum + Math.max(1, stops), 0);
    const fits = (rowHeight: number): boolean =>
      heightOf(page) + rows * (rowHeight - geometry.rowHeight) <=
      viewHeight({ ...geometry, rowHeight }, this.#title(page) !== '');
    return roomyRowHeights(geometry).find(fits) ?? 0;
  }

  open(entry: Entry): void {
    const { page } = entry;
    if (page.opened === entry) return;
    page.close();
    if (page.focus?.entry !== entry) page.moveTo({ entry, index: 0 });
    page.opened = entry;
    entry.inner?.rewind();
    entry.setOpened(true);
    this.unsettle();
  }

  close(entry: Entry): void {
    if (entry.page.opened !== entry) return;
    entry.page.close();
    this.unsettle();
  }

  /** Leaves the innermost editor or submenu. Returns false if there is nowhere to go. */
  readonly back = (): boolean => {
    const opened = this.path.findLast((page) => page.opened)?.opened;
    if (opened) this.close(opened);
    else this.onBack?.();
    return opened !== undefined || this.onBack !== undefined;
  };

  /** Focuses a row and selects it, as a tap does. */
  pick(stop: Stop): void {
    const { entry, index } = stop;
    if (index >= entry.stops) return;
    if (entry.page.opened) {
      this.close(entry.page.opened);
      return;
    }
    entry.page.moveTo(stop);
    this.publish();
    entry.onSelect?.(index);
  }

  settle(): void {
    for (let page: Page | undefined = this.root; page; page = page.opened?.inner) page.settle();
    this.publish();
  }

  /** Tells the rows and the frame what has changed for them. */
  publish(): void {
    const { page, root, shown } = this;
    this.#moveHighlight(this.active ? (page.onEdit ? this.path.at(-2) : page)?.focus : undefined);
    // A hidden menu has no measures, and must keep its place for when it shows again.
    if (!page.box || !root.box || root.box.rect.width === 0) return;
    reveal(page, shown);
    for (const entry of page.entries) entry.onView?.(page.scroll - spanOf({ entry, index: 0 }).top, shown);
    const bar = this.#highlight?.entry.usesRow ? this.#highlight : undefined;
    const view: View = {
      title: this.#title(page),
      nested: page !== root,
      editing: page.onEdit !== undefined,
      origin: page.box.rect.y - root.box.rect.y,
      total: heightOf(page),
      shown,
      offset: page.scroll,
      atTop: bar?.entry.page === page && spanOf(bar).top === page.scroll,
    };
    const before = this.view;
    if (before && (Object.keys(view) as (keyof View)[]).every((name) => view[name] === before[name])) return;
    this.view = view;
    this.onView(view);
  }

  #title(page: Page): string {
    return this.geometry.titleFits && !page.onEdit ? page.title : '';
  }

  #moveHighlight(next: Stop | undefined): void {
    const last = this.#highlight;
    if (last?.entry === next?.entry && last?.index === next?.index) return;
    if (last?.entry !== next?.entry) last?.entry.setHighlight(-1);
    next?.entry.setHighlight(next.index);
    this.#highlight = next;
  }
}
