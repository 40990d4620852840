import type { ChipState } from './chip-state.js';
import { TILE_LINES } from './layout.js';

/** A tile is four 32-bit words of four lines each, the upper line in the lower byte. Lists of tiles are flat. */
export const TILE_WORDS = 4;

/** Gathers the tile whose top byte is `bytes[from]`. */
export function gatherTile(bytes: Uint8Array, from: number, stride: number, into: Int32Array, at: number): void {
  for (let word = 0, line = from; word < TILE_WORDS; word++, line += 4 * stride) {
    into[at + word] =
      bytes[line] | (bytes[line + stride] << 8) | (bytes[line + 2 * stride] << 16) | (bytes[line + 3 * stride] << 24);
  }
}

/** What layer 2 holds under a cell. Lines below the panel read as blank. */
export function readGraphics(state: ChipState, cell: number, into: Int32Array, at: number): void {
  const { stride, lines } = state.layout;
  const top = ((cell / stride) | 0) * TILE_LINES;
  const from = state.graphicsStart + top * stride + (cell % stride);
  if (top + TILE_LINES <= lines) {
    gatherTile(state.ram, from, stride, into, at);
    return;
  }
  into.fill(0, at, at + TILE_WORDS);
  for (let line = 0; top + line < lines; line++) {
    into[at + (line >> 2)] |= state.ram[from + line * stride] << (8 * (line & 3));
  }
}

/** Sets layer 2 under a cell so that, with the glyph `code` over it, the cell shows its tile of `tiles`. */
export function completeCell(state: ChipState, cell: number, code: number, tiles: Int32Array): void {
  const { stride, lines } = state.layout;
  const { ram } = state;
  const top = ((cell / stride) | 0) * TILE_LINES;
  const from = state.graphicsStart + top * stride + (cell % stride);
  const count = Math.min(TILE_LINES, lines - top);
  for (let line = 0; line < count; line++) {
    ram[from + line * stride] =
      (tiles[cell * TILE_WORDS + (line >> 2)] >> (8 * (line & 3))) ^ ram[code * TILE_LINES + line];
  }
}

export function hashTile(tiles: Int32Array, at: number): number {
  let hash = 0;
  for (let word = at; word < at + TILE_WORDS; word++) {
    hash = Math.imul(hash ^ tiles[word], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** How many of a word's four bytes are not 0. */
export function inkedBytes(word: number): number {
  const marks = ((((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) >>> 7) & 0x01010101;
  return Math.imul(marks, 0x01010101) >>> 24;
}
