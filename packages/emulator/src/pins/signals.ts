export const DATA_SIGNALS = ['D0', 'D1', 'D2', 'D3', 'D4', 'D5', 'D6', 'D7'] as const;
export const SELECT_SIGNALS = ['CS1', 'CS2', 'CS3'] as const;

/** A line of a parallel bus. On an 8080 bus `RS` is A0, and `RD`, `WR` and `CS` are active low, as `RST` always is. */
export type Signal =
  | 'RS'
  | 'RW'
  | 'E'
  | 'E2'
  | 'RD'
  | 'WR'
  | 'CS'
  | 'RST'
  | (typeof SELECT_SIGNALS)[number]
  | (typeof DATA_SIGNALS)[number];

export type Level = 0 | 1;
export type Levels<Name extends string = Signal> = Partial<Record<Name, Level>>;

/** Whatever takes pin changes in order of time. Lines named in one call change at the same instant. */
export interface PinSink<Name extends string = Signal> {
  set(levels: Levels<Name>, timeNs: number): void;
}

export function bitOf(value: number, bit: number): Level {
  return (value >> bit) & 1 ? 1 : 0;
}

/** A byte as the levels of D0 to D7. */
export function dataLevels(byte: number): Levels {
  return Object.fromEntries(DATA_SIGNALS.map((signal, bit) => [signal, bitOf(byte, bit)]));
}
