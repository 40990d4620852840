import type { ButtonName } from '@nematic/display';

/** A button, or one detent of an encoder: clockwise or counter-clockwise. */
export type Key = ButtonName | 'cw' | 'ccw';

export interface KeyEvent {
  readonly type: 'key';
  readonly key: Key;
  /** The button is being held down. */
  readonly repeat: boolean;
  /** How many steps this is worth to a value with a wide range: 1, or more when spun fast or held long. */
  readonly speed: number;
}

/** A long press. If nothing takes it, it acts as `back`. */
export interface HoldEvent {
  readonly type: 'hold';
  readonly key: 'select' | 'back';
}

/** A keypad's or keyboard's character. If nothing takes it, 2, 8, 4 and 6 act as arrows, 5 and # as `select`, and 0 and * as `back`. */
export interface CharEvent {
  readonly type: 'char';
  readonly char: string;
}

export interface TapEvent {
  readonly type: 'tap';
  readonly x: number;
  readonly y: number;
}

export interface DragEvent {
  readonly type: 'drag';
  readonly x: number;
  readonly y: number;
  /** The movement since the last event of this drag. */
  readonly dx: number;
  readonly dy: number;
  /** The finger has lifted. */
  readonly done: boolean;
}

export type InputEvent = KeyEvent | HoldEvent | CharEvent | TapEvent | DragEvent;

/** Returns `true` to take the event, so that it goes no further. */
export type InputHandler = (event: InputEvent) => unknown;

export function keyEvent(key: Key, repeat = false, speed = 1): KeyEvent {
  return { type: 'key', key, repeat, speed };
}
