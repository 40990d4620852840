/** A map that forgets what was least recently used. It keeps two generations, so that a hit costs one look-up. */
export class BoundedCache<Key, Value> {
  #young = new Map<Key, Value>();
  #old = new Map<Key, Value>();
  readonly #generation: number;

  constructor(limit: number) {
    this.#generation = Math.max(1, limit >> 1);
  }

  get size(): number {
    return this.#young.size + this.#old.size;
  }

  /** The value kept for `key`, or else the one that `make` gives, which is then kept. */
  obtain(key: Key, make: (key: Key) => Value): Value {
    const hit = this.#young.get(key);
    if (hit !== undefined || this.#young.has(key)) return hit as Value;
    const value = this.#old.has(key) ? (this.#old.get(key) as Value) : make(key);
    if (this.#young.size >= this.#generation) {
      this.#old = this.#young;
      this.#young = new Map();
    }
    this.#young.set(key, value);
    return value;
  }
}
