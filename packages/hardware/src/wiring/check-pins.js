import { pinEntries } from './pins.js';
import { nameOf, WiringError } from './wiring-error.js';

const EXPANDER = '\0expander';
/** Refuses a pin that is used twice, and a keypad whose keys do not match its pins. */
export function checkPins({ bus, inputs = [] }) {
  const busChip = 'chip' in bus ? (bus.chip ?? '') : '';
  const uses = [];
  if (bus.type !== 'bridge') {
    const chip = ['gpio', 'i2c', 'spi'].includes(bus.type) ? busChip : EXPANDER;
    for (const [key, pin] of pinEntries(bus.pins)) uses.push([chip, pin, ['bus', 'pins', key]]);
  }
  if (bus.type === 'mcp23017') {
    for (const [key, pin] of pinEntries(bus.keys)) uses.push([EXPANDER, pin, ['bus', 'keys', key]]);
  }
  uses.push(...inputs.flatMap((input, at) => usesOf(input, busChip, ['inputs', at])));
  const taken = new Map();
  for (const [chip, pin, path] of uses) {
    const first = taken.get(`${chip} ${pin}`);
    if (first) throw new WiringError(path, `uses pin ${pin}, as ${nameOf(first)} does. Give each its own pin.`);
    taken.set(`${chip} ${pin}`, path);
  }
}
function usesOf(input, busChip, path) {
  if (input.type === 'evdev') return [];
  const chip = input.chip ?? busChip;
  if (input.type !== 'keypad') {
    const pins = pinEntries({ ...input.pins });
    if (pins.length === 0) throw new WiringError([...path, 'pins'], 'is empty. Name a button, such as "select": 5.');
    return pins.map(([key, pin]) => [chip, pin, [...path, 'pins', key]]);
  }
  const { rows, columns, keys } = input;
  if (keys.length !== rows.length || keys.some((row) => row.length !== columns.length)) {
    const problem = `does not match the pins. Make it ${rows.length} lists of ${columns.length} keys, one list a row.`;
    throw new WiringError([...path, 'keys'], problem);
  }
  return ['rows', 'columns'].flatMap((side) => input[side].map((pin, at) => [chip, pin, [...path, side, at]]));
}
