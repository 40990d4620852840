import type { ChipState } from './chip-state.js';
import { GLYPH_SLOTS, type Layout, TILE_LINES } from './layout.js';
import type { Screen } from './screen.js';
import { hashTile, TILE_WORDS } from './tile.js';
import { TileTable } from './tile-table.js';

/** The number, and the code, of the blank tile. */
export const BLANK = 0;
export const ABSENT = -1;
/** How many recent tiles are remembered by their hash alone. A clash costs writes, never a wrong dot. */
const SIGHTINGS = 4096;

/** CGRAM as a cache of tiles. It works on one draft at a time, and only its memory of past frames outlives that. */
export class GlyphCache {
  readonly table: TileTable;
  /** By tile number. */
  readonly #codes: Int16Array;
  /** By code: the tile's number, whether the draft may not replace it, and the last frame that showed it. */
  readonly #ids = new Int16Array(GLYPH_SLOTS);
  readonly #pinned = new Uint8Array(GLYPH_SLOTS);
  readonly #shownAt = new Float64Array(GLYPH_SLOTS);
  readonly #seenHash = new Int32Array(SIGHTINGS);
  readonly #seenAt = new Float64Array(SIGHTINGS);
  readonly #tile = new Int32Array(TILE_WORDS);
  /** The codes that may be replaced, the stalest last. Sorted only when CGRAM is full. */
  #victims: number[] | undefined;
  #frame = 0;
  /** Counts the distinct new tiles of every frame. */
  #sightings = 0;

  constructor(layout: Layout) {
    // Each cell brings at most its tile and what that tile lacks in layer 2.
    const capacity = GLYPH_SLOTS + 2 * layout.cells;
    this.table = new TileTable(capacity);
    this.#codes = new Int16Array(capacity);
  }

  open(draft: ChipState): void {
    const tile = this.#tile;
    this.table.clear();
    this.#codes.fill(ABSENT);
    this.#pinned.fill(0);
    this.#victims = undefined;
    for (let code = 0; code < draft.glyphs; code++) {
      for (let word = 0; word < TILE_WORDS; word++)
        tile[word] = draft.view.getInt32(code * TILE_LINES + 4 * word, true);
      this.#ids[code] = this.table.idOf(tile, 0);
      this.#codes[this.#ids[code]] = code;
    }
    this.#pinned[BLANK] = 1;
  }

  /** The code of a tile, or ABSENT. A code that has been given out is not replaced in this draft. */
  codeOf(id: number): number {
    const code = this.#codes[id];
    if (code !== ABSENT) this.#pinned[code] = 1;
    return code;
  }

  idOfCode(code: number): number {
    return this.#ids[code];
  }

  /** Keeps the glyphs that are on the glass, which would otherwise change there before their cells do. */
  pinShown(draft: ChipState): void {
    const { ram, frontStart, layout } = draft;
    for (let at = frontStart; at < frontStart + layout.cells; at++) this.#pinned[ram[at]] = 1;
  }

  /** Whether a tile has appeared so lately that CGRAM could have held it and every other tile since. */
  wasSeenLately(id: number): boolean {
    const hash = this.table.hashes[id];
    const place = hash & (SIGHTINGS - 1);
    return this.#seenHash[place] === hash && this.#sightings - this.#seenAt[place] < GLYPH_SLOTS;
  }

  /** The code of a tile, which is loaded if need be. ABSENT if every slot is taken. */
  load(draft: ChipState, id: number): number {
    if (this.#codes[id] !== ABSENT) return this.codeOf(id);
    const code = draft.glyphs < GLYPH_SLOTS ? draft.glyphs++ : this.#evict();
    if (code === ABSENT) return ABSENT;
    for (let word = 0; word < TILE_WORDS; word++) {
      draft.view.setInt32(code * TILE_LINES + 4 * word, this.table.tiles[id * TILE_WORDS + word], true);
    }
    this.#ids[code] = id;
    this.#codes[id] = code;
    return this.codeOf(id);
  }

  /** Notes the glyphs and the new tiles of the frame that has just been sent. */
  remember({ ram, frontStart, layout }: ChipState, screen: Screen): void {
    const frame = ++this.#frame;
    const before = this.#sightings;
    for (let at = frontStart; at < frontStart + layout.cells; at++) this.#shownAt[ram[at]] = frame;
    for (const cell of screen.changedCells) {
      const hash = hashTile(screen.tiles, cell * TILE_WORDS);
      const place = hash & (SIGHTINGS - 1);
      if (this.#seenHash[place] === hash && this.#seenAt[place] > before) continue;
      this.#seenHash[place] = hash;
      this.#seenAt[place] = ++this.#sightings;
    }
  }

  #evict(): number {
    const shownAt = this.#shownAt;
    this.#victims ??= [...shownAt.keys()].filter((code) => !this.#pinned[code]).sort((a, b) => shownAt[b] - shownAt[a]);
    const victims = this.#victims;
    while (victims.length > 0 && this.#pinned[victims[victims.length - 1]]) victims.pop();
    const code = victims.at(-1);
    if (code === undefined) return ABSENT;
    this.#codes[this.#ids[code]] = ABSENT;
    return code;
  }
}
