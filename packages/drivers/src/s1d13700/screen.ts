import type { Bitmap, Rect } from '@nematic/graphics';
import { type Layout, TILE_LINES } from './layout.js';
import { gatherTile, inkedBytes, TILE_WORDS } from './tile.js';

/** The picture to show, as lines and as tiles, and how it differs from the one before. Both start blank. */
export class Screen {
  /** Padded with blank lines to whole rows of tiles. */
  readonly bytes: Uint8Array;
  readonly previous: Uint8Array;
  readonly tiles: Int32Array;
  /** In ascending order. */
  changedCells: number[] = [];
  /** No plain delta can take fewer writes than this. */
  changedBytes = 0;
  readonly #layout: Layout;
  readonly #words: Int32Array;
  readonly #previousWords: Int32Array;
  readonly #tile = new Int32Array(TILE_WORDS);

  constructor(layout: Layout) {
    this.#layout = layout;
    this.bytes = new Uint8Array(layout.cells * TILE_LINES);
    this.previous = new Uint8Array(this.bytes.length);
    this.tiles = new Int32Array(layout.cells * TILE_WORDS);
    this.#words = new Int32Array(this.bytes.buffer);
    this.#previousWords = new Int32Array(this.previous.buffer);
  }

  advance(picture: Bitmap, damage: Rect = picture.bounds): void {
    const { stride, rows } = this.#layout;
    const rowBytes = stride * TILE_LINES;
    const firstRow = Math.max(0, Math.floor(damage.y / TILE_LINES));
    const endRow = Math.min(rows, Math.ceil((damage.y + damage.height) / TILE_LINES));
    this.previous.set(this.bytes);
    this.changedCells = [];
    this.changedBytes = 0;
    if (firstRow >= endRow) return;
    this.bytes.set(picture.data.subarray(firstRow * rowBytes, endRow * rowBytes), firstRow * rowBytes);
    for (let row = firstRow; row < endRow; row++) if (this.#rowChanged(row)) this.#readRow(row);
  }

  #rowChanged(row: number): boolean {
    const count = this.#layout.stride * TILE_WORDS;
    const words = this.#words;
    const previous = this.#previousWords;
    for (let at = row * count; at < (row + 1) * count; at++) if (words[at] !== previous[at]) return true;
    return false;
  }

  #readRow(row: number): void {
    const { stride } = this.#layout;
    const { tiles, bytes } = this;
    const tile = this.#tile;
    for (let column = 0; column < stride; column++) {
      const cell = row * stride + column;
      gatherTile(bytes, row * TILE_LINES * stride + column, stride, tile, 0);
      let changed = 0;
      for (let word = 0; word < TILE_WORDS; word++) {
        changed += inkedBytes(tile[word] ^ tiles[cell * TILE_WORDS + word]);
        tiles[cell * TILE_WORDS + word] = tile[word];
      }
      if (changed > 0) this.changedCells.push(cell);
      this.changedBytes += changed;
    }
  }
}
