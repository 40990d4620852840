import { chipSelect, type Module, withSettings } from '@nematic/display';
import { DATA_SIGNALS, SELECT_SIGNALS, type Signal } from './pins.js';
import { WiringError } from './wiring-error.js';

/** The pins that a module takes on one kind of bus. */
export interface Fit {
  readonly needed: readonly Signal[];
  readonly optional: readonly Signal[];
  readonly busWidth: number;
}

/** The pins that go beside any bus. */
export function sideSignals(module: Module): Signal[] {
  return module.bus.resetUs === undefined ? ['backlight'] : ['reset', 'backlight'];
}

export function has4BitMode(module: Module): boolean {
  return module.settings.busWidth !== undefined;
}

/** A module that can do so runs on 4 bits, unless one of DB0 to DB3 is wired. */
export function parallelFit(module: Module, wired: readonly Signal[]): Fit {
  const busWidth = has4BitMode(module) && !DATA_SIGNALS.slice(0, 4).some((signal) => wired.includes(signal)) ? 4 : 8;
  const data = DATA_SIGNALS.slice(8 - busWidth);
  const side = sideSignals(module);
  if (module.bus.style === '8080') return { needed: ['rs', 'wr', ...data], optional: ['rd', 'cs', ...side], busWidth };

  const select = chipSelect(module);
  if (module.chips > (select ? SELECT_SIGNALS.length : 2)) {
    const limit = 'A parallel bus reaches two by E lines, or three by select lines.';
    throw new WiringError(['bus', 'type'], `cannot reach the ${module.chips} chips of ${module.name}. ${limit}`);
  }
  const chips: Signal[] = select ? SELECT_SIGNALS.slice(0, select.lines) : module.chips > 1 ? ['e2'] : [];
  return { needed: ['rs', 'e', ...chips, ...data], optional: ['rw', ...side], busWidth };
}

/** Refuses a missing pin or one too many, and returns the module with the width of its bus. */
export function fitSignals(module: Module, busType: string, fit: Fit, wired: readonly Signal[]): Module {
  const { needed, optional, busWidth } = fit;
  const summary = `On "${busType}", ${module.name} needs ${needed.length > 0 ? needed.join(', ') : 'no pins'}.`;
  const missing = needed.filter((signal) => !wired.includes(signal));
  if (missing.length > 0) {
    const remedy = busType === 'bridge' ? ' Name them all, or leave "pins" out for the standard ones.' : '';
    throw new WiringError(['bus', 'pins'], `lacks ${missing.join(', ')}. ${summary}${remedy}`);
  }
  const extra = wired.find((signal) => !needed.includes(signal) && !optional.includes(signal));
  if (extra) {
    const problem = `is not a pin of this module. ${summary} Remove it, or check the module.`;
    throw new WiringError(['bus', 'pins', extra], problem);
  }
  return has4BitMode(module) ? withSettings(module, { busWidth }) : module;
}
