import type { Writes } from './writes.js';

export const BUTTONS = ['up', 'down', 'left', 'right', 'select', 'back'] as const;
export type ButtonName = (typeof BUTTONS)[number];

/** What an input device reports, debounced but otherwise raw. The renderer adds long press, repeat and gestures. */
export type DeviceEvent =
  | { readonly type: 'button'; readonly button: ButtonName; readonly down: boolean }
  /** One detent of an encoder. */
  | { readonly type: 'turn'; readonly direction: 'cw' | 'ccw' }
  /** A key of a keypad or keyboard that stands for a character. */
  | { readonly type: 'char'; readonly char: string }
  /** A finger lands, moves (`down` stays true) or lifts. In the module's own dots, before any rotation. */
  | { readonly type: 'touch'; readonly x: number; readonly y: number; readonly down: boolean };

/** How a transport reaches its owner. */
export interface TransportHost {
  input(event: DeviceEvent): void;
  /** The link broke between sends. */
  lost(error: Error): void;
}

/**
 * Carries writes to a panel. Its owner calls one method at a time. After a rejection or `lost` the owner closes it,
 * opens it again with back-off, and redraws everything.
 */
export interface Transport {
  /** Claims the device, pulses reset and waits out power-up. A rejection leaves nothing claimed. */
  open(host: TransportHost): Promise<void>;
  /** Resolves when the list has gone out. Busy times are kept within a list and from one to the next. */
  send(writes: Writes): Promise<void>;
  setBacklight?(on: boolean): Promise<void>;
  /** Releases the device. Safe to call in any state. */
  close(): Promise<void>;
}
