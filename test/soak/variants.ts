import { listModules, type Setting } from '@nematic/display';

type Variant = readonly [name: string, settings: Record<string, Setting>];

/** Every module of the catalogue, then the settings that change what a driver sends. */
export const VARIANTS: readonly Variant[] = [
  ...listModules().map(({ name }): Variant => [name, {}]),
  ...listModules()
    .filter(({ settings }) => 'busWidth' in settings)
    .map(({ name }): Variant => [name, { busWidth: 4 }]),
  ['hd44780-16x1', { split: false }],
  ['hd44780-16x1', { split: false, busWidth: 4 }],
  ['hd44780-20x4', { rom: 'A02' }],
  ['ks0108-64x64', {}],
  ['ks0108-128x64', { scroll: false }],
  ['ks0108-128x64', { select: 'one-line' }],
  ['ks0108-128x64', { select: 'encoded', reverseChips: true }],
  ['ks0108-192x64', { select: 'encoded' }],
  ['ks0108-192x64', { select: 'active-high', reverseChips: true }],
  ['st7920-128x64', { scroll: true }],
  ['st7920-128x64', { scroll: true, busWidth: 4 }],
  ['pg320240', { layers: 'graphics' }],
  ['s1d13700-240x128', { flash: 'always' }],
];
