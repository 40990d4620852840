export const DATA_SIGNALS = ['d0', 'd1', 'd2', 'd3', 'd4', 'd5', 'd6', 'd7'];
export const SELECT_SIGNALS = ['cs1', 'cs2', 'cs3'];
export const PARALLEL_SIGNALS = [
  ...['rs', 'rw', 'e', 'e2'],
  ...SELECT_SIGNALS,
  ...['wr', 'rd', 'cs'],
  ...DATA_SIGNALS,
  'reset',
];
/** Each pin of a `pins` object with its key. An MCP23017's `A0` to `B7` become 0 to 15. */
export function pinEntries(pins = {}) {
  const entries = Object.entries(pins);
  return entries.flatMap(([key, value = []]) => [value].flat().map((pin) => [key, pinNumber(pin)]));
}
function pinNumber(pin) {
  return typeof pin === 'number' ? pin : (/b/i.test(pin) ? 8 : 0) + Number(pin.at(-1));
}
