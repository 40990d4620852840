/** A number from -1 to 1 that looks random, and is always the same for a seed and an index. */
export function noise(seed: number, index: number): number {
  let bits = Math.imul(index + Math.imul(seed, 7919), 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return (Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35) | 0) / 2 ** 31;
}
