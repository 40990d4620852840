import type { Module } from '../module.js';
import { DATA_PINS } from './connector.js';
import type { Family } from './family.js';
import { BLUE_NEGATIVE } from './glass.js';

const plain: Module = {
  name: 'st7920-128x64',
  description: '128x64 dots on an ST7920',
  controller: 'st7920',
  width: 128,
  height: 64,
  chips: 1,
  bus: {
    style: '6800',
    serial: ['spi-sync'],
    timing: { cycleNs: 1800, strobeNs: 450, restNs: 450, addressSetupNs: 10, dataSetupNs: 40, holdNs: 20 },
    powerUpUs: 50_000,
    resetUs: 1000,
  },
  glass: { ...BLUE_NEGATIVE, dotFill: 0.92, riseMs: 150, fallMs: 300 },
  connector: ['VSS', 'VDD', 'VO', 'RS', 'R/W', 'E', ...DATA_PINS, 'PSB', 'NC', 'RST', 'VOUT', 'LED+', 'LED-'],
  settings: { busWidth: 8, waitUs: 90, clearUs: 2000, clockKhz: 540, scroll: false },
};

export const st7920: Family = {
  controller: 'st7920',
  parts: [],
  sizes: ['128x64'],
  sized: (width, height) => (width === 128 && height === 64 ? plain : undefined),
};
