import type { InputEvent } from '@nematic/renderer';
import type { MenuState } from './menu-state.js';
import { inView, scrollTo } from './scroll.js';
import { stride } from './stride.js';

type KeyEvent = Extract<InputEvent, { type: 'key' }>;

/** What a menu does with an event. Returns false if it has no use for it. */
export function handleInput(menu: MenuState, event: InputEvent): boolean {
  const { page } = menu;
  const handler = page.onEdit ?? page.focus?.entry.onInput;
  if (handler?.(event) === true) return true;
  // Long presses and keypad digits come back as the keys that they stand for.
  if (event.type !== 'key') return false;
  if (page.onEdit || page.opened) {
    if (event.key === 'back' || event.key === 'select') menu.back();
    return true;
  }
  switch (event.key) {
    case 'down':
    case 'cw':
      return move(menu, 1, event);
    case 'up':
    case 'ccw':
      return move(menu, -1, event);
    case 'select':
      return select(menu);
    case 'back':
      return menu.back();
    case 'left':
      return page !== menu.root && menu.back();
    default:
      return false;
  }
}

function move(menu: MenuState, step: 1 | -1, { speed, repeat }: KeyEvent): boolean {
  const { page } = menu;
  const next = page.next(step, stride(speed, page.focus?.entry.stops ?? 0));
  if (next) {
    page.moveTo(next);
  } else if (scrollTo(page, page.scroll + step * menu.geometry.rowHeight, menu.shown)) {
    // Past the last item that takes the focus there is more to read.
    page.adrift = true;
  } else if (menu.wrap && page.focus) {
    page.moveTo(page.end(step > 0 ? -1 : 1));
  } else {
    // A button that is held down stops at the end, and does not run on into the neighbours.
    return repeat;
  }
  menu.publish();
  return true;
}

function select(menu: MenuState): boolean {
  const { page } = menu;
  const { focus } = page;
  if (!focus) return false;
  if (inView(focus, menu.shown)) {
    focus.entry.onSelect?.(focus.index);
  } else {
    // Nothing is run unseen: the first press brings the item back.
    page.moveTo(focus);
    menu.publish();
  }
  return true;
}
