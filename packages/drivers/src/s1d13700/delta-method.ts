import type { ChipState } from './chip-state.js';
import type { Screen } from './screen.js';
import { completeCell } from './tile.js';

/** Changes layer 2 alone. Under XOR that touches the very bytes that a plain delta would, whatever layer 1 holds. */
export function draftDelta(draft: ChipState, screen: Screen): void {
  const { layout, ram, frontStart } = draft;
  if (!layout.usesText) ram.set(screen.bytes.subarray(0, layout.size), draft.graphicsStart);
  else for (const cell of screen.changedCells) completeCell(draft, cell, ram[frontStart + cell], screen.tiles);
}
