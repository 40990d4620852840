import type { ChipState } from './chip-state.js';
import { draftDelta } from './delta-method.js';
import { ABSENT, BLANK, type GlyphCache } from './glyph-cache.js';
import { RAM_SIZE } from './layout.js';
import type { Screen } from './screen.js';
import type { TextPages } from './text-pages.js';
import { completeCell, readGraphics, TILE_WORDS } from './tile.js';

/** The room that a fresh start leaves behind it, for a scroll that turns back. */
const SHARE_FOR_TURNING = 1 / 8;

/**
 * Moves layer 2's start address by `offset`. The text layer cannot follow by single lines, so whatever moves goes to
 * layer 2, and whatever stands still, such as a title, goes to the text layer.
 */
export function draftScroll(
  draft: ChipState,
  screen: Screen,
  offset: number,
  cache: GlyphCache,
  pages: TextPages,
): void {
  const { size, graphicsFrom, usesText, cells } = draft.layout;
  const lastStart = RAM_SIZE - size;
  const start = draft.graphicsStart + offset;
  // Nothing may wrap, so a scroll that has run out of room starts again from the other end.
  const margin = Math.floor((lastStart - graphicsFrom) * SHARE_FOR_TURNING);
  draft.graphicsStart = start > lastStart ? graphicsFrom + margin : start < graphicsFrom ? lastStart - margin : start;
  if (!usesText) {
    draftDelta(draft, screen);
    return;
  }
  const { tiles, changedCells } = screen;
  const underneath = new Int32Array(TILE_WORDS);
  cache.open(draft);
  cache.pinShown(draft);
  pages.codes.fill(BLANK);
  for (let cell = 0, next = 0; cell < cells; cell++) {
    if (changedCells[next] === cell) {
      next++;
      continue;
    }
    readGraphics(draft, cell, underneath, 0);
    if (underneath.every((word, at) => word === tiles[cell * TILE_WORDS + at])) continue;
    const code = cache.load(draft, cache.table.idOf(tiles, cell * TILE_WORDS));
    if (code !== ABSENT) pages.codes[cell] = code;
  }
  draft.ram.set(screen.bytes.subarray(0, size), draft.graphicsStart);
  for (let cell = 0; cell < cells; cell++)
    if (pages.codes[cell] !== BLANK) completeCell(draft, cell, pages.codes[cell], tiles);
  pages.place(draft, false);
}
