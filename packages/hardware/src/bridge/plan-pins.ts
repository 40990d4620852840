import { BUTTONS, type ButtonName, type Module } from '@nematic/display';
import { checkBusType } from '../wiring/fit-module.js';
import { fitSignals, parallelFit } from '../wiring/fit-signals.js';
import { DATA_SIGNALS, pinEntries, type Signal } from '../wiring/pins.js';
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
  checkBusType(module, 'bridge');
  const named = wiring.pins && pinEntries<Signal>(wiring.pins).map(([signal]) => signal);
  // The standard pins give a character module four data lines, and any other eight.
  const fit = parallelFit(module, named ?? (module.cells ? [] : DATA_SIGNALS));
  const signals = [...fit.needed, ...fit.optional];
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
  const fitted = fitSignals(module, 'bridge', fit, Object.keys(pins) as Signal[]);

  // What the wiring names comes first, and the standard inputs take what is left.
  const isFree = (pin: BridgePin): boolean => !taken.has(pinNumber(pin));
  let keys = wiring.keys && claim('keys', Object.fromEntries(BUTTONS.map((button) => [button, wiring.keys?.[button]])));
  const { a, b } = wiring.encoder ?? (Object.values(STANDARD_ENCODER).every(isFree) ? STANDARD_ENCODER : NO_ENCODER);
  const encoder = claim('encoder', { a, b });
  keys ??= claim('keys', Object.fromEntries(Object.entries(STANDARD_KEYS).filter(([, pin]) => isFree(pin))));
  return { module: fitted, pins, keys, encoder };
}

function pinNumber(pin: BridgePin): number {
  return typeof pin === 'number' ? pin : (/a/i.test(pin) ? A0 : 0) + Number(pin.replace(/[ad]/i, ''));
}
