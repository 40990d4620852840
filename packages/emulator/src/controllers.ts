import { type Emulator, type EmulatorOptions, type Module, NematicError, suggest } from '@nematic/display';
import { createHd44780Emulator } from './hd44780/emulator.js';
import { createKs0108Emulator } from './ks0108/emulator.js';
import { createS1d13700Emulator } from './s1d13700/emulator.js';
import { createSh1106Emulator } from './sh1106/emulator.js';
import { createSsd1306Emulator } from './ssd1306/emulator.js';
import { createSt7565Emulator } from './st7565/emulator.js';
import { createSt7920Emulator } from './st7920/emulator.js';

const EMULATORS: Readonly<Record<string, (module: Module, options?: EmulatorOptions) => Emulator>> = {
  hd44780: createHd44780Emulator,
  ks0108: createKs0108Emulator,
  s1d13700: createS1d13700Emulator,
  sh1106: createSh1106Emulator,
  ssd1306: createSsd1306Emulator,
  st7565: createSt7565Emulator,
  st7920: createSt7920Emulator,
};

/** The emulator for the module's controller. */
export function createEmulator(module: Module, options: EmulatorOptions = {}): Emulator {
  const { name, controller } = module;
  if (Object.hasOwn(EMULATORS, controller)) return EMULATORS[controller](module, options);
  const hint = suggest(String(controller), Object.keys(EMULATORS));
  throw new NematicError(
    `There is no emulator for the controller ${JSON.stringify(controller)} of ${name}. ${hint} Another controller needs a ModulePlugin.`,
  );
}
