export const DATA_SIGNALS = ['d0', 'd1', 'd2', 'd3', 'd4', 'd5', 'd6', 'd7'] as const;
export const SELECT_SIGNALS = ['cs1', 'cs2', 'cs3'] as const;
export const PARALLEL_SIGNALS = [
  ...(['rs', 'rw', 'e', 'e2'] as const),
  ...SELECT_SIGNALS,
  ...(['wr', 'rd', 'cs'] as const),
  ...DATA_SIGNALS,
  'reset' as const,
];

export type Signal = (typeof PARALLEL_SIGNALS)[number] | 'dc' | 'backlight';

type Pin = number | string;

/** Each pin of a `pins` object with its key. An MCP23017's `A0` to `B7` become 0 to 15. */
export function pinEntries<Key extends string>(
  pins: Partial<Record<Key, Pin | readonly Pin[]>> = {},
): [key: Key, pin: number][] {
  const entries = Object.entries(pins) as [Key, Pin | Pin[] | undefined][];
  return entries.flatMap(([key, value = []]) => [value].flat().map((pin): [Key, number] => [key, pinNumber(pin)]));
}

function pinNumber(pin: Pin): number {
  return typeof pin === 'number' ? pin : (/b/i.test(pin) ? 8 : 0) + Number(pin.at(-1));
}
