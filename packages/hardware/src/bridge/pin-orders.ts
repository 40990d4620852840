import { BUTTONS, chipSelect } from '@nematic/display';
import { DEBOUNCE_MS } from '../inputs/debounce.js';
import { DATA_SIGNALS, SELECT_SIGNALS, type Signal } from '../wiring/pins.js';
import type { BridgeWiring } from './bridge-wiring.js';
import type { PinPlan } from './plan-pins.js';
import { littleEndian, type Order, PINS, SETUP } from './protocol.js';

const CHIP_MASKS = [1, 2, 3, 4, 5, 6, 7];
const NO_PIN = 0;
const MAX_U16 = 0xffff;

/** The pins of these signals, as a bit for each pin. Signals that are not wired drop out. */
function pinSet({ pins }: PinPlan, signals: readonly Signal[]): number[] {
  const wired = signals.map((signal) => pins[signal]).filter((pin) => pin !== undefined);
  return littleEndian(
    wired.reduce((set, pin) => set | (1 << pin), 0),
    3,
  );
}

/** Tells the board its pins and times, pulses reset and waits out power-up. The backlight starts lit. */
export function startOrders(plan: PinPlan, wiring: BridgeWiring): Order[] {
  const { resetUs = 0, powerUpUs } = plan.module.bus;
  return [setupOrder(plan, wiring), pinOrder(plan, 'reset', false, resetUs), pinOrder(plan, 'reset', true, powerUpUs)];
}

/** Sets one line, if it is wired, and then waits. */
export function pinOrder(plan: PinPlan, signal: Signal, high: boolean, waitUs = 0): Order {
  const waitMs = Math.min(Math.ceil(waitUs / 1000), MAX_U16);
  const payload = [...pinSet(plan, [signal]), ...pinSet(plan, high ? [signal] : []), ...littleEndian(waitMs, 2)];
  return { type: PINS, payload, waitUs };
}

function setupOrder(plan: PinPlan, wiring: BridgeWiring): Order {
  const { module, pins, keys, encoder } = plan;
  const is8080 = module.bus.style === '8080';
  const select = chipSelect(module);
  const selects = (chips: number): Signal[] => SELECT_SIGNALS.filter((_, at) => select?.levels.get(chips)?.[at]);
  const enables = (chips: number): Signal[] =>
    select ? ['e'] : (['e', 'e2'] as const).filter((_, at) => chips & (1 << at));
  const { cycleNs, strobeNs, restNs, addressSetupNs, dataSetupNs, holdNs } = module.bus.timing;
  const timesNs = [
    Math.max(addressSetupNs, dataSetupNs - strobeNs),
    strobeNs,
    Math.max(restNs, cycleNs - strobeNs, holdNs),
  ];
  const payload = [
    ...pinSet(plan, Object.keys(pins) as Signal[]),
    ...pinSet(plan, wiring.backlightActiveLow ? ['wr', 'rd'] : ['wr', 'rd', 'backlight']),
    // A0 is high for an instruction, which is the opposite of RS.
    ...pinSet(plan, is8080 ? ['rs'] : []),
    ...pinSet(plan, is8080 ? [] : ['rs']),
    ...CHIP_MASKS.flatMap((chips) => [
      ...pinSet(plan, selects(chips)),
      ...pinSet(plan, is8080 ? ['wr'] : enables(chips)),
    ]),
    ...DATA_SIGNALS.map((signal) => pins[signal] ?? NO_PIN),
    ...timesNs.flatMap((timeNs) => littleEndian(Math.min(Math.ceil(timeNs), MAX_U16), 2)),
    ...[encoder.a, encoder.b, ...BUTTONS.map((button) => keys[button])].map((pin) => pin ?? NO_PIN),
    wiring.debounceMs ?? DEBOUNCE_MS,
  ];
  return { type: SETUP, payload, waitUs: 0 };
}
