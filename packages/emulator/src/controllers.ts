import { type Emulator, type EmulatorOptions, type Module, NematicError, suggest } from '@nematic/display';
import { createKs0108Emulator } from './ks0108/emulator.js';

const EMULATORS: Readonly<Record<string, (module: Module, options?: EmulatorOptions) => Emulator>> = {
  ks0108: createKs0108Emulator,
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
