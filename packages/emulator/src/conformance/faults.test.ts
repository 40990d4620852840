import { findModule, withSettings } from '@nematic/display';
import { expect, test } from 'vitest';
import { createRandom } from '../random.js';
import { injectFault, withWriteFault } from './faults.js';

const module = findModule('pc4004');

/** What arrives of five instructions 00, with RS as bit 8. */
function arrivals(kind, seed, on = module) {
  const seen = [];
  const sink = { write: (_chips, isData, byte) => seen.push(byte | (isData ? 0x100 : 0)) };
  const faulty = withWriteFault(sink, on, kind, createRandom(seed), 5);
  for (let left = 5; left > 0; left--) faulty.write(1, false, 0);
  return seen;
}

const seeds = Array.from({ length: 100 }, (_, seed) => seed);

test('exactly one write is lost', () => {
  for (const seed of seeds) expect(arrivals('lost-write', seed)).toEqual([0, 0, 0, 0]);
});

test('exactly one wired line is flipped, and any of them may be', () => {
  const fourBits = withSettings(module, { busWidth: 4 });
  const flips = seeds.map((seed) => String(arrivals('flipped-bit', seed, fourBits).filter(Boolean)));
  expect(new Set(flips)).toEqual(new Set(['16', '32', '64', '128', '256']));
});

test('a stray strobe reaches one chip or both', () => {
  const masks = new Set();
  for (const seed of seeds)
    injectFault({ write: (chips) => masks.add(chips) }, module, 'stray-strobe', createRandom(seed));
  expect(masks).toEqual(new Set([1, 2, 3]));
});
