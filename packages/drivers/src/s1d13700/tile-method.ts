import type { ChipState } from './chip-state.js';
import { ABSENT, BLANK, type GlyphCache } from './glyph-cache.js';
import { type Layout, TILE_LINES } from './layout.js';
import { BURST_COST } from './runs.js';
import type { Screen } from './screen.js';
import type { TextPages } from './text-pages.js';
import { completeCell, inkedBytes, readGraphics, TILE_WORDS } from './tile.js';

const GLYPH_COST = TILE_LINES + BURST_COST;
/** Cells that change in fewer bytes than this, on average, gain too little from glyphs to be worth a bet. */
const LEAST_BET = 4;
/** A change is taken for text when it has this many cells in all, and this many for each glyph that it lacks. */
const LEAST_TEXT_CELLS = 12;
const CELLS_PER_NEW_GLYPH = 2;
/** A change is taken for a repeat when it has this many cells for each tile that has not been seen lately. */
const CELLS_PER_UNSEEN_TILE = 6;

export interface TileDraft {
  /** Whether the draft pays more than it must, for the sake of later frames. */
  readonly invests: boolean;
  /** The bytes of layer 2 that change for want of a glyph, and those that are cleared to make way for one. */
  readonly drawnBytes: number;
  readonly clearedBytes: number;
}

/**
 * Shows changed cells by a code in the text layer. A cell needs either its residue as a glyph, which is its tile XOR
 * what layer 2 holds there, or the tile itself and a blank in layer 2. Residues let a bar move over text in any font.
 */
export class TileMethod {
  readonly #cache: GlyphCache;
  readonly #pages: TextPages;
  /** By cell: the numbers of its tile and its residue. */
  readonly #tileId: Uint16Array;
  readonly #residueId: Uint16Array;
  /** By cell: the bytes of layer 2 that are not blank, and those that change if its code stays, or becomes blank. */
  readonly #underneath: Uint8Array;
  readonly #keepCost: Uint8Array;
  readonly #blankCost: Uint8Array;
  /** By tile number: the writes that it would save in this frame as a glyph. */
  readonly #gain: Int32Array;
  readonly #scratch = new Int32Array(TILE_WORDS);

  constructor({ cells }: Layout, cache: GlyphCache, pages: TextPages) {
    this.#cache = cache;
    this.#pages = pages;
    this.#tileId = new Uint16Array(cells);
    this.#residueId = new Uint16Array(cells);
    this.#underneath = new Uint8Array(cells);
    this.#keepCost = new Uint8Array(cells);
    this.#blankCost = new Uint8Array(cells);
    this.#gain = new Int32Array(cache.table.hashes.length);
  }

  /** `isFirst`: layer 2 must be written whole anyway, so that glyphs save nothing yet. */
  draft(draft: ChipState, screen: Screen, mayInvest: boolean, isFirst: boolean): TileDraft {
    const cache = this.#cache;
    const { codes } = this.#pages;
    codes.set(draft.codes);
    cache.open(draft);
    cache.pinShown(draft);
    const misses = this.#takeHits(draft, screen);
    if (!isFirst) this.#loadWhatPays(draft, misses);
    const lacking = this.#lackingTiles(misses);
    const bets = mayInvest && misses.length > 0 && this.#isWorthBetting(screen, lacking);
    if (bets) for (const id of lacking) cache.load(draft, id);
    let invests = bets && lacking.length > 0;
    let drawnBytes = 0;
    let clearedBytes = 0;
    for (const cell of misses) {
      const residue = cache.codeOf(this.#residueId[cell]);
      if (residue !== ABSENT) {
        codes[cell] = residue;
        continue;
      }
      const code = cache.codeOf(this.#tileId[cell]);
      const keepCost = this.#keepCost[cell];
      if (code !== ABSENT && (this.#underneath[cell] < keepCost || bets)) {
        codes[cell] = code;
        clearedBytes += this.#underneath[cell];
        invests ||= this.#underneath[cell] >= keepCost;
      } else {
        if (this.#blankCost[cell] < keepCost) codes[cell] = BLANK;
        drawnBytes += Math.min(keepCost, this.#blankCost[cell]);
      }
      completeCell(draft, cell, codes[cell], screen.tiles);
    }
    invests = this.#pages.place(draft, mayInvest && !isFirst) || invests;
    return { invests, drawnBytes, clearedBytes };
  }

  /** Gives a code to each changed cell whose residue is in CGRAM. Measures the others, and returns them. */
  #takeHits(draft: ChipState, { changedCells, tiles }: Screen): number[] {
    const cache = this.#cache;
    const { table } = cache;
    const { codes } = this.#pages;
    const residue = this.#scratch;
    const misses: number[] = [];
    for (const cell of changedCells) {
      const at = cell * TILE_WORDS;
      readGraphics(draft, cell, residue, 0);
      for (let word = 0; word < TILE_WORDS; word++) residue[word] ^= tiles[at + word];
      const id = table.idOf(residue, 0);
      const code = cache.codeOf(id);
      if (code !== ABSENT) {
        codes[cell] = code;
        continue;
      }
      const glyph = cache.idOfCode(codes[cell]) * TILE_WORDS;
      this.#underneath[cell] = this.#keepCost[cell] = this.#blankCost[cell] = 0;
      for (let word = 0; word < TILE_WORDS; word++) {
        this.#underneath[cell] += inkedBytes(residue[word] ^ tiles[at + word]);
        this.#keepCost[cell] += inkedBytes(residue[word] ^ table.tiles[glyph + word]);
        this.#blankCost[cell] += inkedBytes(residue[word]);
      }
      this.#residueId[cell] = id;
      this.#tileId[cell] = table.idOf(tiles, at);
      // Pinned now, before any load can take its slot.
      cache.codeOf(this.#tileId[cell]);
      misses.push(cell);
    }
    return misses;
  }

  /** Loads the residues that repeat so often in this frame that they pay for themselves at once. */
  #loadWhatPays(draft: ChipState, misses: readonly number[]): void {
    const gain = this.#gain.fill(0, 0, this.#cache.table.size);
    for (const cell of misses) {
      const isCached = this.#cache.codeOf(this.#tileId[cell]) !== ABSENT;
      // Clearing layer 2 under a cached tile serves later frames too, and takes no slot.
      if (isCached && this.#residueId[cell] !== this.#tileId[cell] && this.#blankCost[cell] < TILE_LINES) continue;
      gain[this.#residueId[cell]] += Math.min(this.#keepCost[cell], this.#blankCost[cell] + 1) - 1;
    }
    for (const cell of misses)
      if (gain[this.#residueId[cell]] > GLYPH_COST) this.#cache.load(draft, this.#residueId[cell]);
  }

  /** The tiles that the misses need, and CGRAM lacks. */
  #lackingTiles(misses: readonly number[]): number[] {
    const cache = this.#cache;
    const isServed = (cell: number): boolean =>
      cache.codeOf(this.#residueId[cell]) !== ABSENT || cache.codeOf(this.#tileId[cell]) !== ABSENT;
    return [...new Set(misses.filter((cell) => !isServed(cell)).map((cell) => this.#tileId[cell]))];
  }

  /** Tiles are likely to come again if they look like text, or if the frame has come round before. */
  #isWorthBetting(screen: Screen, lacking: readonly number[]): boolean {
    const detailed = countDetailed(screen);
    if (detailed >= LEAST_TEXT_CELLS && lacking.length * CELLS_PER_NEW_GLYPH <= detailed) return true;
    const unseen = lacking.filter((id) => !this.#cache.wasSeenLately(id));
    return (
      unseen.length * CELLS_PER_UNSEEN_TILE <= detailed && screen.changedBytes >= LEAST_BET * screen.changedCells.length
    );
  }
}

/** The changed cells that are more than a plain fill, which says nothing about the rest of a picture. */
function countDetailed({ changedCells, tiles }: Screen): number {
  let count = 0;
  for (const cell of changedCells) {
    const at = cell * TILE_WORDS;
    if (tiles[at] !== tiles[at + 1] || tiles[at] !== tiles[at + 2] || tiles[at] !== tiles[at + 3]) count++;
  }
  return count;
}
