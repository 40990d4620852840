import type { Module } from '../module.js';
import { DATA_PINS } from './connector.js';
import type { Family } from './family.js';
import { BLUE_NEGATIVE, YELLOW_GREEN } from './glass.js';

function plain(width: number): Module {
  return {
    name: `ks0108-${width}x64`,
    description: `${width}x64 dots on ${width / 64} x KS0108`,
    controller: 'ks0108',
    width,
    height: 64,
    chips: width / 64,
    bus: {
      style: '6800',
      timing: { cycleNs: 1000, strobeNs: 450, restNs: 450, addressSetupNs: 140, dataSetupNs: 200, holdNs: 10 },
      powerUpUs: 50_000,
      resetUs: 2000,
    },
    glass: { ...YELLOW_GREEN, dotFill: 0.91, riseMs: 150, fallMs: 300 },
    settings: {
      select: width > 128 ? 'active-low' : 'active-high',
      reverseChips: false,
      scroll: true,
      waitUs: 20,
      clockKhz: 250,
    },
  };
}

const base = plain(128);

export const ks0108: Family = {
  controller: 'ks0108',
  parts: [
    {
      ...base,
      name: 'pg12864wrm',
      description: 'Powertip PG12864WRM-KNN-I: 128x64 dots, white on blue',
      glass: { ...BLUE_NEGATIVE, dotFill: 0.48 / 0.52, riseMs: 150, fallMs: 300 },
      connector: ['VSS', 'VDD', 'VO', 'RS', 'R/W', 'E', ...DATA_PINS, 'CS1', 'CS2', 'RST', 'VOUT', 'LED+', 'LED-'],
    },
    {
      ...base,
      name: 'pg12864lru',
      description: 'Powertip PG12864LRU-JNN-H-P1: 128x64 dots, yellow-green',
      glass: { ...YELLOW_GREEN, dotFill: 0.39 / 0.43, riseMs: 82, fallMs: 163 },
      connector: ['VDD', 'VSS', 'VO', ...DATA_PINS, '/CS1', '/CS2', 'RST', 'R/W', 'RS', 'E', 'VSS', 'LED+', 'LED-'],
      settings: { ...base.settings, select: 'active-low' },
    },
  ],
  sizes: ['128x64', '192x64'],
  sized: (width, height) => (height === 64 && [64, 128, 192].includes(width) ? plain(width) : undefined),
};
