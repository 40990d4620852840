import type { Module } from '../module.js';
import type { Family } from './family.js';
import { FSTN_WHITE, OLED_WHITE } from './glass.js';

function family(controller: string, heights: readonly number[], glass: Module['glass']): Family {
  const plain = (height: number): Module => ({
    name: `${controller}-128x${height}`,
    description: `128x${height} dots on an ${controller.toUpperCase()}`,
    controller,
    width: 128,
    height,
    chips: 1,
    bus: {
      style: 'serial',
      timing: { cycleNs: 2000, strobeNs: 125, restNs: 125, addressSetupNs: 150, dataSetupNs: 100, holdNs: 150 },
      powerUpUs: 1000,
      resetUs: 1000,
    },
    glass,
    settings: {},
  });
  return {
    controller,
    parts: [],
    sizes: heights.map((height) => `128x${height}`),
    sized: (width, height) => (width === 128 && heights.includes(height) ? plain(height) : undefined),
  };
}

const OLED = { ...OLED_WHITE, dotFill: 0.88, riseMs: 0, fallMs: 0 };

export const ssd1306: Family = family('ssd1306', [64, 32], OLED);
export const sh1106: Family = family('sh1106', [64], OLED);
export const st7565: Family = family('st7565', [64], { ...FSTN_WHITE, dotFill: 0.92, riseMs: 150, fallMs: 250 });
