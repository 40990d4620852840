import { chipSelect, withSettings } from '@nematic/display';
import { DATA_SIGNALS, pinEntries, SELECT_SIGNALS } from './pins.js';
import { WiringError } from './wiring-error.js';
/** Checks that the bus can drive the module, and returns the module with the bus's width. */
export function fitModule(module, bus) {
  const wired = pinEntries(bus.pins).map(([signal]) => signal);
  const { needed, optional, busWidth } =
    bus.type === 'i2c' || bus.type === 'spi' ? serialFit(module, bus.type) : parallelFit(module, bus, wired);
  const allowed = [...needed, ...optional, 'backlight', ...(module.bus.resetUs === undefined ? [] : ['reset'])];
  const needs = needed.length > 0 ? `needs ${needed.join(', ')}` : 'needs no pins';
  const summary = `On "${bus.type}", ${module.name} ${needs}.`;
  const missing = needed.filter((signal) => !wired.includes(signal));
  if (missing.length > 0) throw new WiringError(['bus', 'pins'], `lacks ${missing.join(', ')}. ${summary}`);
  const extra = wired.find((signal) => !allowed.includes(signal));
  if (extra) {
    throw new WiringError(
      ['bus', 'pins', extra],
      `is not a pin of this module. ${summary} Remove it, or check the module.`,
    );
  }
  if (bus.type === 'gpio' && bus.busyPolling) checkPolling(module, wired);
  return module.settings.busWidth === undefined ? module : withSettings(module, { busWidth });
}
function serialFit(module, type) {
  const isSt7920 = module.controller === 'st7920';
  if (module.bus.style !== 'serial' && !(isSt7920 && type === 'spi')) {
    const backpack = module.cells && type === 'i2c' ? '"pcf8574" for an I2C backpack, or ' : '';
    const remedy = `Use ${backpack}${isSt7920 ? '"spi" or "gpio"' : '"gpio" or "bridge"'}.`;
    throw new WiringError(['bus', 'type'], `is "${type}", which ${module.name} does not speak itself. ${remedy}`);
  }
  if (type === 'i2c' && module.controller === 'st7565') {
    throw new WiringError(['bus', 'type'], `is "i2c", which ${module.name} does not speak. Use "spi".`);
  }
  if (type === 'i2c') return { needed: [], optional: [], busWidth: 8 };
  return { needed: [isSt7920 ? 'cs' : 'dc'], optional: ['cs'], busWidth: 8 };
}
function parallelFit(module, bus, wired) {
  if (module.bus.style === 'serial') {
    const remedy = module.controller === 'st7565' ? 'Use "spi".' : 'Use "i2c" or "spi".';
    throw new WiringError(['bus', 'type'], `is "${bus.type}", but ${module.name} has no parallel bus here. ${remedy}`);
  }
  const has4BitMode = module.settings.busWidth !== undefined;
  if (!has4BitMode && (bus.type === 'pcf8574' || bus.type === 'mcp23008')) {
    const problem = `is "${bus.type}", which has too few pins for ${module.name}. Use "mcp23017", "gpio" or "bridge".`;
    throw new WiringError(['bus', 'type'], problem);
  }
  const busWidth = has4BitMode && !wired.some((signal) => /^d[0-3]$/.test(signal)) ? 4 : 8;
  const data = DATA_SIGNALS.slice(8 - busWidth);
  if (module.bus.style === '8080') return { needed: ['rs', 'wr', ...data], optional: ['rd', 'cs'], busWidth };
  const select = chipSelect(module);
  const chips = select ? SELECT_SIGNALS.slice(0, select.lines) : module.chips > 1 ? ['e2'] : [];
  return { needed: ['rs', 'e', ...chips, ...data], optional: ['rw'], busWidth };
}
function checkPolling(module, wired) {
  const path = ['bus', 'busyPolling'];
  if (!['hd44780', 'ks0108'].includes(module.controller)) {
    throw new WiringError(path, `is for HD44780 and KS0108 modules, not ${module.name}. Remove it.`);
  }
  if (!wired.includes('rw')) throw new WiringError(path, 'needs R/W on a pin. Add bus.pins.rw, or remove it.');
}
