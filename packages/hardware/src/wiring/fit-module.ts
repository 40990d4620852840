import { type Module, speaks } from '@nematic/display';
import type { LinuxBus } from './bus-wiring.js';
import { type Fit, fitSignals, has4BitMode, parallelFit, sideSignals } from './fit-signals.js';
import { pinEntries, type Signal } from './pins.js';
import { WiringError } from './wiring-error.js';

/** Checks that the bus can drive the module, and returns the module with the bus's width. */
export function fitModule(module: Module, bus: LinuxBus): Module {
  checkBusType(module, bus.type);
  const wired = pinEntries<Signal>(bus.pins).map(([signal]) => signal);
  const fit = bus.type === 'i2c' || bus.type === 'spi' ? serialFit(module, bus.type) : parallelFit(module, wired);
  const fitted = fitSignals(module, bus.type, fit, wired);
  if (bus.type === 'gpio' && bus.busyPolling) checkPolling(module, wired);
  return fitted;
}

/** Refuses a kind of bus that the module cannot be on, and names those that it can. */
export function checkBusType(module: Module, type: LinuxBus['type'] | 'bridge'): void {
  const isParallel = module.bus.style !== 'serial';
  const isNarrow = isParallel && has4BitMode(module);
  const suits = {
    i2c: speaks(module, 'i2c'),
    spi: speaks(module, 'spi') || speaks(module, 'spi-sync'),
    pcf8574: isNarrow,
    mcp23008: isNarrow,
    mcp23017: isParallel,
    gpio: isParallel,
    bridge: isParallel,
  };
  if (suits[type]) return;
  const types = Object.entries(suits).flatMap(([name, fits]) => (fits ? [`"${name}"`] : []));
  const choice = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(types);
  const remedy = type === 'i2c' && isNarrow ? 'Use "pcf8574" for an I2C backpack.' : `Use ${choice}.`;
  const problem =
    type === 'i2c' || type === 'spi'
      ? `which ${module.name} does not speak itself`
      : isParallel
        ? `which has too few pins for ${module.name}`
        : `but ${module.name} has no parallel bus here`;
  throw new WiringError(['bus', 'type'], `is "${type}", ${problem}. ${remedy}`);
}

function serialFit(module: Module, type: 'i2c' | 'spi'): Fit {
  const side = sideSignals(module);
  if (type === 'i2c') return { needed: [], optional: side, busWidth: 8 };
  return { needed: [speaks(module, 'spi-sync') ? 'cs' : 'dc'], optional: ['cs', ...side], busWidth: 8 };
}

function checkPolling(module: Module, wired: readonly Signal[]): void {
  const path = ['bus', 'busyPolling'];
  if (!['hd44780', 'ks0108'].includes(module.controller)) {
    throw new WiringError(path, `is for HD44780 and KS0108 modules, not ${module.name}. Remove it.`);
  }
  if (!wired.includes('rw')) throw new WiringError(path, 'needs R/W on a pin. Add bus.pins.rw, or remove it.');
}
