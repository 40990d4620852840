/** An Arduino that runs the bridge, seen from its pins. Times are nanoseconds since the panel's power-on. */
export interface Board {
  /** Starts the sketch afresh, with every pin an input. */
  reset(timeNs: number): void;
  runUntil(timeNs: number): void;
  /** A byte has just arrived. */
  receive(byte: number): void;
  /** Closes or opens a contact between a pin and ground. */
  ground(pin: number, closed: boolean): void;
  /** Bytes that came when there was no room for them. */
  readonly overruns: number;
}

export interface BoardWires {
  transmit(byte: number): void;
  /** The levels of the pins in `outputs`, with bit n for pin n. */
  drive(levels: number, outputs: number, timeNs: number): void;
}

export type CreateBoard = (wires: BoardWires) => Board;
