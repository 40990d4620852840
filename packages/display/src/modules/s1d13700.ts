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
      // Modules do not publish their clock. These times meet the chip's limits from 6 MHz up.
      timing: { cycleNs: 2000, strobeNs: 1000, restNs: 1000, addressSetupNs: 10, dataSetupNs: 340, holdNs: 10 },
      powerUpUs: 3000,
      resetUs: 1000,
    },
    glass: { ...FSTN_WHITE, dotFill: 0.34 / 0.36, riseMs: 120, fallMs: 290 },
    settings: {
      /** `mixed` keeps repeated tiles in the text layer. `graphics` leaves text mode alone. Default `mixed`. */
      layers: 'mixed',
      /** When the chip does the blinking: `safe` where the layers can be ORed, `always` or `never`. Default `safe`. */
      flash: 'safe',
      /** TC/R, the length of a line with its blanking, less one. It sets the frame rate. Default 90. */
      tcr: 0x5a,
      /** The wait after every write, beyond the bus cycle. Default 0. */
      waitUs: 0,
      /** The wait for the oscillator, after SYSTEM SET and again after its first parameter. Default 3000. */
      wakeUs: 3000,
    },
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
