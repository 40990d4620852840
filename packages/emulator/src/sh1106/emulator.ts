import { type Emulator, type EmulatorOptions, flagSetting, type Module } from '@nematic/display';
import { createPageEmulator } from '../pages/page-emulator.js';
import { Reporter } from '../pages/reporter.js';
import { Sh1106 } from './chip.js';
import { sh1106Instructions } from './instructions.js';

/** An SH1106 behind the module's glass. */
export function createSh1106Emulator(module: Module, options: EmulatorOptions = {}): Emulator {
  const chip = new Sh1106(new Reporter(options), flagSetting(module, 'chargePump'));
  return createPageEmulator(module, chip, sh1106Instructions(), options.seed);
}
