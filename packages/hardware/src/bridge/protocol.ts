/** The host's side of assets/bridge/protocol.h. docs/serial-bridge.md describes the packets. */
export const PROTOCOL_VERSION = 1;
export const DEFAULT_BAUD = 500_000;
export const MAX_PAYLOAD = 120;

/** The first byte of a packet from the host. */
export const HELLO = 0x01;
export const SETUP = 0x02;
export const WRITES = 0x03;
export const PINS = 0x04;

/** The first byte of a packet from the board. */
export const WELCOME = 0x81;
export const WAITING = 0x82;
export const STATUS = 0x83;

/** What to tell someone whose board runs something else. */
export const FLASH_THE_SKETCH = 'Flash node_modules/nematic/dist/assets/bridge/bridge.ino with the Arduino IDE';

/** A packet that the board executes once, in order. */
export interface Order {
  readonly type: typeof SETUP | typeof WRITES | typeof PINS;
  readonly payload: readonly number[];
  /** How long the board may spend waiting while it executes this. */
  readonly waitUs: number;
}

/** A number as `count` bytes, lowest first. */
export function littleEndian(value: number, count: number): number[] {
  return Array.from({ length: count }, (_, at) => (value >> (8 * at)) & 0xff);
}
