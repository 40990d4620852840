import { choiceSetting, type Emulator, type EmulatorOptions, type Module, numberSetting } from '@nematic/display';
import { createPageEmulator } from '../pages/page-emulator.js';
import { Reporter } from '../pages/reporter.js';
import { BIASES, St7565 } from './chip.js';
import { st7565Instructions } from './instructions.js';

/** An ST7565 behind the module's glass. */
export function createSt7565Emulator(module: Module, options: EmulatorOptions = {}): Emulator {
  const chip = new St7565(new Reporter(options), {
    bias: choiceSetting(module, 'bias', BIASES),
    resistorRatio: numberSetting(module, 'resistorRatio', 0, 7),
  });
  return createPageEmulator(module, chip, st7565Instructions(), options.seed);
}
