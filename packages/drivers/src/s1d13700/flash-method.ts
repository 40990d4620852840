import type { ChipState } from './chip-state.js';
import { FLASH, MX_OR, MX_XOR } from './commands.js';
import { ABSENT, type GlyphCache } from './glyph-cache.js';
import { type Layout, TILE_LINES } from './layout.js';
import type { TextPages } from './text-pages.js';
import { gatherTile, TILE_WORDS } from './tile.js';

/** A picture in two parts, each padded to whole rows of tiles, and the mode that combines them. */
export interface Parts {
  readonly steady: Uint8Array;
  readonly blinking: Uint8Array;
  readonly mix: number;
}

/** Puts the steady part of a picture in one layer and the blinking part in the other, which the chip then flashes. */
export class FlashMethod {
  readonly #layout: Layout;
  readonly #cache: GlyphCache;
  readonly #pages: TextPages;
  #buffers: readonly [Uint8Array, Uint8Array] | undefined;

  constructor(layout: Layout, cache: GlyphCache, pages: TextPages) {
    this.#layout = layout;
    this.#cache = cache;
    this.#pages = pages;
  }

  /** The parts, valid until the next call. Undefined if nothing blinks, or the settings leave it to the host. */
  split(picture: Uint8Array, dark: Uint8Array): Parts | undefined {
    const { flash, cells, size } = this.#layout;
    if (flash === 'never') return undefined;
    this.#buffers ??= [new Uint8Array(cells * TILE_LINES), new Uint8Array(cells * TILE_LINES)];
    const [steady, blinking] = this.#buffers;
    steady.set(dark);
    let blinks = 0;
    let overlaps = 0;
    for (let at = 0; at < size; at++) {
      blinking[at] = picture[at] ^ dark[at];
      blinks |= blinking[at];
      overlaps |= blinking[at] & dark[at];
    }
    // Dots that turn on in the dark phase need XOR, and the datasheet does not say what XOR makes of a dark layer.
    if (blinks === 0 || (overlaps !== 0 && flash !== 'always')) return undefined;
    return { steady, blinking, mix: overlaps === 0 ? MX_OR : MX_XOR };
  }

  /** Layer 1 takes the blinking part if `frontBlinks`, and else the steady one. False if CGRAM cannot hold that part. */
  draft(draft: ChipState, { steady, blinking, mix }: Parts, frontBlinks: boolean): boolean {
    const { usesText, size } = this.#layout;
    const [front, back] = frontBlinks ? [blinking, steady] : [steady, blinking];
    if (usesText) {
      if (!this.#tile(draft, front)) return false;
    } else {
      draft.ram.set(front.subarray(0, size), draft.frontStart);
      draft.hasFrontBitmap = true;
    }
    draft.ram.set(back.subarray(0, size), draft.graphicsStart);
    draft.mix = mix;
    if (frontBlinks) draft.frontAttribute = FLASH;
    else draft.graphicsAttribute = FLASH;
    return true;
  }

  #tile(draft: ChipState, bytes: Uint8Array): boolean {
    const { stride, rows } = this.#layout;
    const cache = this.#cache;
    const tile = new Int32Array(TILE_WORDS);
    const ids: number[] = [];
    cache.open(draft);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < stride; column++) {
        gatherTile(bytes, row * TILE_LINES * stride + column, stride, tile, 0);
        ids.push(cache.table.idOf(tile, 0));
      }
    }
    // Every hit is pinned before any load can take its slot.
    for (const id of ids) cache.codeOf(id);
    for (let cell = 0; cell < ids.length; cell++) {
      const code = cache.load(draft, ids[cell]);
      if (code === ABSENT) return false;
      this.#pages.codes[cell] = code;
    }
    this.#pages.place(draft, false);
    return true;
  }
}
