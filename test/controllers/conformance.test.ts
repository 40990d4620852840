import { checkDriver, createDriver, createEmulator, findModule, withSettings } from 'nematic/driver';
import { expect, test } from 'vitest';
import { VARIANTS } from '../soak/variants.js';

test.each(VARIANTS.map((variant, index) => [...variant, 1000 + index]))(
  '%s with %j keeps the driver contract',
  (name, settings, seed) => {
    const module = withSettings(findModule(name), settings);
    expect(() => checkDriver({ module, createDriver, createEmulator }, { seed, runs: 1 })).not.toThrow();
  },
);

test.each([createDriver, createEmulator])('an unknown controller is refused with the nearest known one', (create) => {
  expect(() => create({ ...findModule('pg12864wrm'), controller: 'ks108' })).toThrow(
    /controller "ks108" of pg12864wrm\. Did you mean "ks0108"\?/,
  );
});
