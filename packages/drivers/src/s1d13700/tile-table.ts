import { hashTile, TILE_WORDS } from './tile.js';

/** Numbers distinct tiles from 0, in the order that they come. */
export class TileTable {
  readonly tiles: Int32Array;
  readonly hashes: Int32Array;
  size = 0;
  /** Open addressing. An entry is a tile's number plus one. */
  readonly #slots: Uint16Array;

  constructor(capacity: number) {
    this.tiles = new Int32Array(capacity * TILE_WORDS);
    this.hashes = new Int32Array(capacity);
    this.#slots = new Uint16Array(2 ** Math.ceil(Math.log2(capacity * 2)));
  }

  clear(): void {
    this.size = 0;
    this.#slots.fill(0);
  }

  /** The number of the tile at `source[at]`, which is added if it is new. */
  idOf(source: Int32Array, at: number): number {
    const { tiles } = this;
    const slots = this.#slots;
    const hash = hashTile(source, at);
    let slot = hash & (slots.length - 1);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const id = slots[slot] - 1;
      const known = id * TILE_WORDS;
      const upperHalf = (tiles[known] ^ source[at]) | (tiles[known + 1] ^ source[at + 1]);
      if ((upperHalf | (tiles[known + 2] ^ source[at + 2]) | (tiles[known + 3] ^ source[at + 3])) === 0) return id;
    }
    const id = this.size++;
    slots[slot] = id + 1;
    this.hashes[id] = hash;
    for (let word = 0; word < TILE_WORDS; word++) tiles[id * TILE_WORDS + word] = source[at + word];
    return id;
  }
}
