import { BUTTONS, type ButtonName, chipSelect, type Module, withSettings } from '@nematic/display';
import { DATA_SIGNALS, SELECT_SIGNALS, type Signal } from '../wiring/pins.js';
import { nameOf, WiringError, type WiringPath } from '../wiring/wiring-error.js';
import type { BridgePin, BridgeWiring } from './bridge-wiring.js';

const A0 = 14;
/** A signal keeps its pin whatever the controller. 13 blinks at every reset, so it has no strobe. */
const STANDARD_PINS: Partial<Record<Signal, BridgePin>> = {
  ...{ d0: 2, d1: 3, d2: 4, d3: 5, d4: 6, d5: 7, d6: 8, d7: 9 },
  ...{ rs: 10, e: 11, wr: 11, e2: 12, cs: 12, cs1: 12, cs2: 13, cs3: 'A5', reset: 'A0', backlight: 'A1' },
};
const STANDARD_ENCODER = { a: 'A2', b: 'A3' };
const NO_ENCODER = { a: undefined, b: undefined };
const STANDARD_KEYS = { select: 'A4', back: 'A5' };

/** A wiring with its defaults filled in and every pin as a number. A0 to A5 are 14 to 19. */
export interface PinPlan {
  /** With the width of the bus that is wired. */
  readonly module: Module;
  readonly pins: Partial<Record<Signal, number>>;
  readonly keys: Partial<Record<ButtonName, number>>;
  readonly encoder: Partial<Record<'a' | 'b', number>>;
}

/** Refuses a wiring that does not fit the module, or that uses a pin twice. */
export function planPins(module: Module, wiring: BridgeWiring): PinPlan {
  const narrow = wiring.pins ? !DATA_SIGNALS.slice(0, 4).some((d) => wiring.pins?.[d]) : module.cells !== undefined;
  const hasWidth = module.settings.busWidth !== undefined;
  const busWidth = hasWidth && narrow ? 4 : 8;
  const { needed, optional } = signalsOf(module, busWidth);
  const signals = [...needed, ...optional];
  const given = wiring.pins ?? Object.fromEntries(signals.map((signal) => [signal, STANDARD_PINS[signal]]));

  const taken = new Map<number, WiringPath>();
  const claim = (group: string, named: Partial<Record<string, BridgePin>>): Record<string, number> => {
    const claimed: Record<string, number> = {};
    for (const [key, pin] of Object.entries(named)) {
      if (pin === undefined) continue;
      const first = taken.get(pinNumber(pin));
      const path = ['bus', group, key];
      if (first) throw new WiringError(path, `uses pin ${pin}, as ${nameOf(first)} does. Give each its own pin.`);
      taken.set(pinNumber(pin), path);
      claimed[key] = pinNumber(pin);
    }
    return claimed;
  };
  const pins = claim('pins', given);
  checkSignals(module, Object.keys(pins), needed, signals);

  // What the wiring names comes first, and the standard inputs take what is left.
  const isFree = (pin: BridgePin): boolean => !taken.has(pinNumber(pin));
  let keys = wiring.keys && claim('keys', Object.fromEntries(BUTTONS.map((button) => [button, wiring.keys?.[button]])));
  const { a, b } = wiring.encoder ?? (Object.values(STANDARD_ENCODER).every(isFree) ? STANDARD_ENCODER : NO_ENCODER);
  const encoder = claim('encoder', { a, b });
  keys ??= claim('keys', Object.fromEntries(Object.entries(STANDARD_KEYS).filter(([, pin]) => isFree(pin))));
  return { module: hasWidth ? withSettings(module, { busWidth }) : module, pins, keys, encoder };
}

function pinNumber(pin: BridgePin): number {
  return typeof pin === 'number' ? pin : (/a/i.test(pin) ? A0 : 0) + Number(pin.replace(/[ad]/i, ''));
}

function signalsOf(module: Module, busWidth: number): { needed: Signal[]; optional: Signal[] } {
  const select = chipSelect(module);
  if (module.bus.style === 'serial' || module.chips > (select ? SELECT_SIGNALS.length : 2)) {
    const problem = `is "bridge", which has no bus for ${module.name}. It drives parallel modules of up to three chips.`;
    throw new WiringError(['bus', 'type'], problem);
  }
  const data = DATA_SIGNALS.slice(8 - busWidth);
  const side: Signal[] = module.bus.resetUs === undefined ? ['backlight'] : ['reset', 'backlight'];
  if (module.bus.style === '8080') return { needed: ['rs', 'wr', ...data], optional: ['rd', 'cs', ...side] };
  const chips: Signal[] = select ? SELECT_SIGNALS.slice(0, select.lines) : module.chips > 1 ? ['e2'] : [];
  return { needed: ['rs', 'e', ...chips, ...data], optional: ['rw', ...side] };
}

function checkSignals(module: Module, wired: string[], needed: string[], allowed: string[]): void {
  const summary = `${module.name} needs ${needed.join(', ')}.`;
  const missing = needed.filter((signal) => !wired.includes(signal));
  if (missing.length > 0) {
    const remedy = 'Name them all, or leave "pins" out for the standard ones.';
    throw new WiringError(['bus', 'pins'], `lacks ${missing.join(', ')}. ${summary} ${remedy}`);
  }
  const extra = wired.find((signal) => !allowed.includes(signal));
  if (extra) throw new WiringError(['bus', 'pins', extra], `is not a pin of this module. ${summary} Remove it.`);
}
