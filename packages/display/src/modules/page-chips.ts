import type { Bus, Module } from '../module.js';
import type { Family } from './family.js';
import { FSTN_WHITE, OLED_WHITE } from './glass.js';

function family(
  controller: string,
  heights: readonly number[],
  serial: Bus['serial'],
  glass: Module['glass'],
  settings: (height: number) => Module['settings'],
): Family {
  const plain = (height: number): Module => ({
    name: `${controller}-128x${height}`,
    description: `128x${height} dots on an ${controller.toUpperCase()}`,
    controller,
    width: 128,
    height,
    chips: 1,
    bus: {
      style: 'serial',
      serial,
      timing: { cycleNs: 2000, strobeNs: 125, restNs: 125, addressSetupNs: 150, dataSetupNs: 100, holdNs: 150 },
      powerUpUs: 1000,
      resetUs: 1000,
    },
    glass,
    settings: { ...settings(height), scroll: true },
  });
  return {
    controller,
    parts: [],
    sizes: heights.map((height) => `128x${height}`),
    sized: (width, height) => (width === 128 && heights.includes(height) ? plain(height) : undefined),
  };
}

const OLED = { ...OLED_WHITE, dotFill: 0.88, riseMs: 0, fallMs: 0 };
const LCD = { ...FSTN_WHITE, dotFill: 0.92, riseMs: 150, fallMs: 250 };

// The defaults are those of the commonest boards, and agree with u8g2's for the variant named.

/** u8g2's `ssd1306_128x64_noname`. */
export const ssd1306: Family = family('ssd1306', [64, 32], ['i2c', 'spi'], OLED, (height) => ({
  columnOffset: 0,
  mirrorX: true,
  mirrorY: true,
  contrast: 0.8,
  comPins: height > 32 ? 'alternative' : 'sequential',
  chargePump: true,
}));

/** u8g2's `sh1106_128x64_noname`. */
export const sh1106: Family = family('sh1106', [64], ['i2c', 'spi'], OLED, () => ({
  columnOffset: 2,
  mirrorX: true,
  mirrorY: true,
  contrast: 0.8,
  comPins: 'alternative',
  chargePump: true,
}));

/** u8g2's `st7565_ea_dogm128`. */
export const st7565: Family = family('st7565', [64], ['spi'], LCD, () => ({
  columnOffset: 0,
  mirrorX: true,
  mirrorY: false,
  contrast: 0.38,
  bias: '1/9',
  resistorRatio: 7,
}));
