import type { Module } from '../module.js';
import { DATA_PINS } from './connector.js';
import type { Family } from './family.js';
import { FSTN_WHITE } from './glass.js';

function plain(width: number, height: number): Module {
  return {
    name: `s1d13700-${width}x${height}`,
    description: `${width}x${height} dots on an S1D13700`,
    controller: 's1d13700',
    width,
    height,
    chips: 1,
    bus: {
      style: '8080',
      timing: { cycleNs: 2000, strobeNs: 700, restNs: 700, addressSetupNs: 10, dataSetupNs: 700, holdNs: 10 },
      powerUpUs: 3000,
      resetUs: 1000,
    },
    glass: { ...FSTN_WHITE, dotFill: 0.34 / 0.36, riseMs: 120, fallMs: 290 },
    settings: {},
  };
}

export const s1d13700: Family = {
  controller: 's1d13700',
  parts: [
    {
      ...plain(320, 240),
      name: 'pg320240',
      description: 'Powertip PG320240WRF-DE9HZ4: 320x240 dots with a touch panel',
      touch: true,
      connector: ['VSS', 'VDD', 'VLCD', '/RD', '/WR', 'A0', ...DATA_PINS, '/CS', '/RES', 'VEE', 'FG'],
    },
  ],
  sizes: ['320x240', '320x200', '240x128'],
  sized: (width, height) =>
    width % 8 === 0 && width >= 64 && width <= 320 && height >= 32 && height <= 240 ? plain(width, height) : undefined,
};
