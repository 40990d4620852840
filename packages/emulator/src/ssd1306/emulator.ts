import { type Emulator, type EmulatorOptions, flagSetting, type Module } from '@nematic/display';
import { createPageEmulator } from '../pages/page-emulator.js';
import { Reporter } from '../pages/reporter.js';
import { Ssd1306 } from './chip.js';
import { ssd1306Instructions } from './instructions.js';

/** An SSD1306 behind the module's glass. */
export function createSsd1306Emulator(module: Module, options: EmulatorOptions = {}): Emulator {
  const chip = new Ssd1306(new Reporter(options), flagSetting(module, 'chargePump'));
  return createPageEmulator(module, chip, ssd1306Instructions(), options.seed);
}
