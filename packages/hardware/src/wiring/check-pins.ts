import type { CheckedWiring } from './check-wiring.js';
import type { InputWiring } from './input-wiring.js';
import { pinEntries } from './pins.js';
import { nameOf, WiringError, type WiringPath } from './wiring-error.js';

/** A pin, and the chip that it is on. */
type Use = readonly [chip: string, pin: number, path: WiringPath];

const EXPANDER = '\0expander';

/** Refuses a pin that is used twice, and a keypad whose keys do not match its pins. */
export function checkPins({ bus, inputs = [] }: CheckedWiring): void {
  const busChip = 'chip' in bus ? (bus.chip ?? '') : '';
  const uses: Use[] = [];
  if (bus.type !== 'bridge') {
    const chip = ['gpio', 'i2c', 'spi'].includes(bus.type) ? busChip : EXPANDER;
    for (const [key, pin] of pinEntries(bus.pins)) uses.push([chip, pin, ['bus', 'pins', key]]);
  }
  if (bus.type === 'mcp23017') {
    for (const [key, pin] of pinEntries(bus.keys)) uses.push([EXPANDER, pin, ['bus', 'keys', key]]);
  }
  uses.push(...inputs.flatMap((input, at) => usesOf(input, busChip, ['inputs', at])));

  const taken = new Map<string, WiringPath>();
  for (const [chip, pin, path] of uses) {
    const first = taken.get(`${chip} ${pin}`);
    if (first) throw new WiringError(path, `uses pin ${pin}, as ${nameOf(first)} does. Give each its own pin.`);
    taken.set(`${chip} ${pin}`, path);
  }
}

function usesOf(input: InputWiring, busChip: string, path: WiringPath): Use[] {
  if (input.type === 'evdev') return [];
  const chip = input.chip ?? busChip;
  if (input.type !== 'keypad') {
    const pins = pinEntries<string>({ ...input.pins });
    if (pins.length === 0) throw new WiringError([...path, 'pins'], 'is empty. Name a button, such as "select": 5.');
    return pins.map(([key, pin]) => [chip, pin, [...path, 'pins', key]]);
  }
  const { rows, columns, keys } = input;
  if (keys.length !== rows.length || keys.some((row) => row.length !== columns.length)) {
    const problem = `does not match the pins. Make it ${rows.length} lists of ${columns.length} keys, one list a row.`;
    throw new WiringError([...path, 'keys'], problem);
  }
  return (['rows', 'columns'] as const).flatMap((side) =>
    input[side].map((pin, at): Use => [chip, pin, [...path, side, at]]),
  );
}
