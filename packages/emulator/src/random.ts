/** A seeded source of whole numbers from 0 to `limit - 1`. */
export type Random = (limit: number) => number;

/** A Weyl sequence through an integer hash, so that neighbouring seeds give unrelated numbers. */
export function createRandom(seed: number): Random {
  let state = Math.imul(seed, 0x2c1b3c6d);
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit);
  };
}

/** Fills RAM as a power-up does. */
export function fillWithGarbage(memory: Uint8Array, random: Random): void {
  for (let at = 0; at < memory.length; at++) memory[at] = random(256);
}
