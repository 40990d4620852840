import type { Bitmap } from '@nematic/graphics';

/** Something that the datasheet forbids or leaves undefined. */
export interface Violation {
  /** A short fixed word, such as `busy`, `undefined-instruction`, `address` or `timing`. */
  readonly kind: string;
  readonly message: string;
  readonly timeNs?: number;
}

export interface EmulatorOptions {
  /** Chooses the garbage that RAM starts with. Default 1. */
  readonly seed?: number;
  readonly onViolation?: (violation: Violation) => void;
  /** Told each instruction or data byte in the datasheet's words, such as `Set page 3`. */
  readonly onInstruction?: (text: string, chips: number) => void;
}

/** A part of the controller's memory as a picture: a layer, or the user-defined glyphs. */
export interface Plane {
  readonly name: string;
  readonly picture: Bitmap;
}

/**
 * A model of a module's controllers, which sees nothing but bus cycles. Times are nanoseconds since power-on, at the
 * latching edge. Without them busy times are not checked, and whatever blinks is in its visible phase.
 */
export interface Emulator {
  /** One strobe. `chips` is a mask, and `byte` the levels of DB7 to DB0. */
  write(chips: number, isData: boolean, byte: number, timeNs?: number): void;
  /** One read strobe, of data or of the status. Absent where the module cannot be read. */
  read?(chips: number, isData: boolean, timeNs?: number): number;
  /** What the glass shows, as a new bitmap. */
  picture(timeNs?: number): Bitmap;
  /** A pulse on the reset pin. Absent where there is none. */
  reset?(timeNs?: number): void;
  /** The supply drops and returns. */
  powerCycle(timeNs?: number): void;
  /** The rows of characters on show, where the controller has a text mode. User-defined glyphs read `₀` to `₇`. */
  text?(): string[];
  planes?(): Plane[];
  /** True while the picture changes with time alone. */
  readonly animated?: boolean;
  /** From 0 to 1, on controllers that set it. */
  readonly contrast?: number;
}
