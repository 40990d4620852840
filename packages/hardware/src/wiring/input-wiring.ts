import type { ButtonPins, GpioChipOption } from './bus-wiring.js';

interface ContactOptions extends GpioChipOption {
  /** How long a contact must be steady. Default 10. */
  debounceMs?: number;
}

interface Polarity {
  /** The contacts close to 3.3 V, and the pins are pulled down. Default false: they close to ground. */
  activeHigh?: boolean;
}

/** Push buttons on GPIO lines. A list gives several buttons one meaning. */
export interface ButtonsInput extends ContactOptions, Polarity {
  type: 'buttons';
  pins: ButtonPins<number | readonly number[]>;
}

/** A quadrature encoder on GPIO lines. `select` is the switch in its shaft. */
export interface EncoderInput extends ContactOptions, Polarity {
  type: 'encoder';
  pins: { a: number; b: number; select?: number };
  /** How often A or B changes from one click to the next. Default 4. */
  transitions?: 2 | 4;
  /** Exchanges clockwise and anticlockwise. Default false. */
  reverse?: boolean;
}

/** A matrix keypad on GPIO lines. */
export interface KeypadInput extends ContactOptions {
  type: 'keypad';
  rows: readonly number[];
  columns: readonly number[];
  /** A list for each row. A key is a button's name, one character, or `""` for none. */
  keys: readonly (readonly string[])[];
}

/** A keyboard, knob, remote control or touch panel that Linux has a driver for. */
export interface EvdevInput {
  type: 'evdev';
  /** Its name or a part of it, as `nematic doctor` lists it, or a path under `/dev/input`. */
  device: string;
  /** Keeps its events from the console and from other programs. Default false. */
  grab?: boolean;
  /** A button's name or a character by key code. Default: the arrows, Enter, Esc and a US keyboard. */
  keys?: Readonly<Record<string, string>>;
  /** The one relative axis that is a knob. Default: X, the wheels and the dial. */
  axis?: number;
  /** Exchanges clockwise and anticlockwise. Default false. */
  reverse?: boolean;
  /** How a touch panel lies on the glass. Default: the device's whole range covers it. */
  touch?: {
    /** The readings at the left edge and the right. The larger comes first on a mirrored panel. */
    x?: readonly [left: number, right: number];
    /** The readings at the top edge and the bottom. */
    y?: readonly [top: number, bottom: number];
    /** The device's Y axis runs across the glass, so `x` holds readings of Y, and `y` of X. Default false. */
    swapAxes?: boolean;
  };
}

export type InputWiring = ButtonsInput | EncoderInput | KeypadInput | EvdevInput;
