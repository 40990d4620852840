import { checkDriver, createDriver, createEmulator, findModule, withSettings } from 'nematic/driver';
import { expect, test } from 'vitest';
import { VARIANTS } from './variants.js';

test.each(VARIANTS)('%s with %j keeps the driver contract over the whole kit', (name, settings) => {
  const module = withSettings(findModule(name), settings);
  expect(() => checkDriver({ module, createDriver, createEmulator })).not.toThrow();
});
