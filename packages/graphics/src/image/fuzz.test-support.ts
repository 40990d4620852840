import fc from 'fast-check';
import { expect } from 'vitest';

/** Set FUZZ_FACTOR for a longer run. */
const FACTOR = Number(process.env.FUZZ_FACTOR ?? 1);

/**
 * Feeds `read` seeded, damaged copies of a file that it calls `sample`. Each must be read, or refused in one line that
 * names it. `within` picks the bytes to damage.
 */
export async function fuzz(
  file: Uint8Array,
  runs: number,
  read: (bytes: Uint8Array) => unknown,
  within = file,
): Promise<void> {
  const start = within.byteOffset - file.byteOffset;
  const place = fc.noBias(fc.integer({ min: start, max: start + within.length - 1 }));
  const value = fc.oneof(
    fc.constantFrom(0, 0x7f, 0x80, 0xff, ...new TextEncoder().encode('-9 \n')),
    fc.noBias(fc.nat(255)),
  );
  const edits = fc.array(fc.tuple(place, value, fc.constantFrom(1, 1, 1, 2, 4)), { minLength: 1, maxLength: 6 });
  const cut = fc.oneof({ weight: 7, arbitrary: fc.constant(file.length) }, { weight: 1, arbitrary: place });
  await read(file);
  const property = fc.asyncProperty(edits, cut, async (changes, end) => {
    const damaged = new Uint8Array(file.subarray(0, end));
    for (const [at, byte, length] of changes) damaged.fill(byte, at, at + length);
    try {
      await read(damaged);
    } catch (error) {
      expect(String(error)).toMatch(/^NematicError: sample\P{Cc}{1,300}$/u);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: runs * FACTOR, endOnFailure: true });
}
