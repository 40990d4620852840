import type { Page, Stop } from './page.js';

/** Where a stop lies, in dots from the top of its page. */
export function spanOf({ entry, index }: Stop): { top: number; bottom: number } {
  if (!entry.box || !entry.page.box) return { top: 0, bottom: 0 };
  const height = entry.box.rect.height / Math.max(1, entry.stops);
  const top = entry.box.rect.y - entry.page.box.rect.y + index * height;
  return { top, bottom: top + height };
}

export function heightOf(page: Page): number {
  return page.box?.rect.height ?? 0;
}

export function inView(stop: Stop, view: number): boolean {
  const { top, bottom } = spanOf(stop);
  const { scroll } = stop.entry.page;
  return bottom > scroll && top < scroll + view;
}

/** Returns false if the page was at that end already. */
export function scrollTo(page: Page, scroll: number, view: number): boolean {
  const before = page.scroll;
  page.scroll = Math.max(0, Math.min(scroll, heightOf(page) - view));
  return page.scroll !== before;
}

/** Scrolls as little as brings the focus into view, and with it any heading or footnote at that end of the page. */
export function reveal(page: Page, view: number): void {
  if (!page.focus || page.adrift) {
    scrollTo(page, page.scroll, view);
    return;
  }
  const { top, bottom } = spanOf(page.focus);
  const wanted = !page.next(-1) ? 0 : !page.next(1) ? heightOf(page) : page.scroll;
  scrollTo(page, Math.min(Math.max(wanted, bottom - view), top), view);
}

/** The stop in view that is nearest to the focus, if there is any. */
export function nearestInView(page: Page, view: number): Stop | undefined {
  const { focus, scroll } = page;
  if (!focus || inView(focus, view)) return focus;
  const above = spanOf(focus).top < scroll;
  const edge = above ? scroll : scroll + view - 1;
  const candidates = page.entries
    .filter((entry) => entry.stops > 0)
    .map((entry) => {
      const { top, bottom } = spanOf({ entry, index: 0 });
      return { entry, index: Math.max(0, Math.min(entry.stops - 1, Math.floor((edge - top) / (bottom - top)) || 0)) };
    })
    .filter((stop) => inView(stop, view));
  return candidates.at(above ? 0 : -1);
}
