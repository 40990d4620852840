import { type Driver, type DriverOptions, type Module, NematicError, suggest } from '@nematic/display';
import { createKs0108Driver } from './ks0108/driver.js';

const DRIVERS: Readonly<Record<string, (module: Module, options?: DriverOptions) => Driver>> = {
  ks0108: createKs0108Driver,
};

/** The driver for the module's controller. */
export function createDriver(module: Module, options: DriverOptions = {}): Driver {
  const { name, controller } = module;
  if (Object.hasOwn(DRIVERS, controller)) return DRIVERS[controller](module, options);
  const hint = suggest(String(controller), Object.keys(DRIVERS));
  throw new NematicError(
    `There is no driver for the controller ${JSON.stringify(controller)} of ${name}. ${hint} Another controller needs a ModulePlugin.`,
  );
}
