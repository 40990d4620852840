import { type Driver, type DriverOptions, type Module, NematicError, suggest } from '@nematic/display';
import { createHd44780Driver } from './hd44780/driver.js';
import { createKs0108Driver } from './ks0108/driver.js';
import { createS1d13700Driver } from './s1d13700/driver.js';
import { createSh1106Driver } from './sh1106/driver.js';
import { createSsd1306Driver } from './ssd1306/driver.js';
import { createSt7565Driver } from './st7565/driver.js';
import { createSt7920Driver } from './st7920/driver.js';

const DRIVERS: Readonly<Record<string, (module: Module, options?: DriverOptions) => Driver>> = {
  hd44780: createHd44780Driver,
  ks0108: createKs0108Driver,
  s1d13700: createS1d13700Driver,
  sh1106: createSh1106Driver,
  ssd1306: createSsd1306Driver,
  st7565: createSt7565Driver,
  st7920: createSt7920Driver,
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
