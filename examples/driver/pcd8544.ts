import type { Module, ModulePlugin } from 'nematic/driver';
import { createDriver } from './driver.js';
import { createEmulator } from './emulator.js';

const module: Module = {
  name: 'pcd8544-84x48',
  description: '84x48 dots on a PCD8544, as in the Nokia 5110',
  controller: 'pcd8544',
  width: 84,
  height: 48,
  chips: 1,
  bus: {
    style: 'serial',
    timing: { cycleNs: 2000, strobeNs: 100, restNs: 100, addressSetupNs: 100, dataSetupNs: 100, holdNs: 100 },
    powerUpUs: 1000,
    resetUs: 1000,
  },
  glass: {
    background: '#a7b89a',
    off: '#9eaf92',
    on: '#1f271d',
    dotFill: 0.92,
    riseMs: 150,
    fallMs: 250,
    backlight: 'reflective',
  },
  settings: { contrast: 0.45, bias: 4 },
};

export default { module, createDriver, createEmulator } satisfies ModulePlugin;
