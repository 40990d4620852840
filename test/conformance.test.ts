import { listModules } from '@nematic/display';
import { checkDriver, createDriver, createEmulator, findModule, withSettings } from 'nematic/driver';
import { expect, test } from 'vitest';

const catalogue = listModules().map(({ name }) => [name, {}]);
const variants = [
  ...listModules()
    .filter(({ settings }) => 'busWidth' in settings)
    .map(({ name }) => [name, { busWidth: 4 }]),
  ['hd44780-16x1', { split: false }],
  ['hd44780-16x1', { split: false, busWidth: 4 }],
  ['hd44780-20x4', { rom: 'A02' }],
  ['ks0108-64x64', {}],
  ['ks0108-128x64', { select: 'one-line' }],
  ['ks0108-128x64', { select: 'encoded', reverseChips: true }],
  ['ks0108-192x64', { select: 'encoded' }],
  ['ks0108-192x64', { select: 'active-high', reverseChips: true }],
  ['st7920-128x64', { scroll: true }],
  ['st7920-128x64', { scroll: true, busWidth: 4 }],
];

test.each([...catalogue, ...variants].map(([name, settings], index) => [name, settings, 1 + index * 100]))(
  '%s with %j keeps the driver contract',
  (name, settings, seed) => {
    const module = withSettings(findModule(name), settings);
    const runs = module.width * module.height > 20_000 ? 2 : 3;
    expect(() => checkDriver({ module, createDriver, createEmulator }, { seed, runs })).not.toThrow();
  },
);

test.each([createDriver, createEmulator])('an unknown controller is refused with the nearest known one', (create) => {
  expect(() => create({ ...findModule('pg12864wrm'), controller: 'ks108' })).toThrow(
    /controller "ks108" of pg12864wrm\. Did you mean "ks0108"\?/,
  );
});
