import type { DeviceEvent } from '@nematic/display';
import { SHIFT_CODES, usualKey } from './evdev-keys.js';
import { EvdevTouch, type TouchCalibration } from './evdev-touch.js';
import { keyEvents } from './key-events.js';

export type { TouchCalibration };

const EV_SYN = 0;
const EV_KEY = 1;
const EV_REL = 2;
const EV_ABS = 3;
const SYN_REPORT = 0;
const SYN_DROPPED = 3;
const REL_X = 0x00;
const REL_HWHEEL = 0x06;
const REL_DIAL = 0x07;
const REL_WHEEL = 0x08;
const BTN_TOUCH = 0x14a;
const RELEASED = 0;
const REPEATED = 2;
/** No knob turns further between two records. */
const MAX_STEPS = 64;

export interface EvdevOptions {
  /** The size of a C `long`, two of which start each record. Default: that of this process. */
  readonly wordBytes?: 4 | 8;
  /** A button's name or a character by key code, over the usual ones: arrows, Enter, Esc and a US keyboard. */
  readonly keys?: Readonly<Record<number, string>>;
  /** The one relative axis that is a knob. Default: the wheels, the dial, and X, as the rotary-encoder driver has it. */
  readonly axis?: number;
  /** Exchanges clockwise and anticlockwise. Default false. */
  readonly reverse?: boolean;
  /** Default: touches are ignored. */
  readonly touch?: TouchCalibration;
}

/** Decodes the `input_event` records of one Linux input device. */
export class EvdevDecoder {
  readonly #options: EvdevOptions;
  readonly #record: Uint8Array;
  /** The record after its time: type, code and value. */
  readonly #fields: DataView;
  readonly #touch: EvdevTouch | undefined;
  readonly #held = new Map<number, string>();
  #filled = 0;
  #skipping = false;

  constructor(options: EvdevOptions = {}) {
    const timeBytes = 2 * (options.wordBytes ?? (['arm', 'ia32'].includes(process.arch) ? 4 : 8));
    this.#options = options;
    this.#record = new Uint8Array(timeBytes + 8);
    this.#fields = new DataView(this.#record.buffer, timeBytes);
    this.#touch = options.touch && new EvdevTouch(options.touch);
  }

  /** Takes what a read gave, which may end within a record. */
  push(bytes: Uint8Array): DeviceEvent[] {
    const events: DeviceEvent[] = [];
    const fields = this.#fields;
    for (const byte of bytes) {
      this.#record[this.#filled++] = byte;
      if (this.#filled < this.#record.length) continue;
      this.#filled = 0;
      events.push(...this.#decode(fields.getUint16(0, true), fields.getUint16(2, true), fields.getInt32(4, true)));
    }
    return events;
  }

  /** Lets go of every key and finger, as when the device is unplugged. */
  release(): DeviceEvent[] {
    const events = [...this.#held.values()].flatMap((key) => keyEvents(key, false));
    this.#held.clear();
    return [...events, ...(this.#touch?.release() ?? [])];
  }

  #decode(type: number, code: number, value: number): DeviceEvent[] {
    // After its queue overflows the kernel asks for all up to the next report to be ignored. A release may be in there.
    if (type === EV_SYN && code === SYN_DROPPED) {
      this.#skipping = true;
      return this.release();
    }
    if (type === EV_SYN && code === SYN_REPORT) {
      this.#skipping = false;
      return this.#touch?.report() ?? [];
    }
    if (this.#skipping) return [];
    if (type === EV_REL) return this.#turn(code, value);
    if (type === EV_KEY && code !== BTN_TOUCH) return this.#key(code, value);
    if (type === EV_KEY) this.#touch?.press(value !== RELEASED);
    if (type === EV_ABS) this.#touch?.axis(code, value);
    return [];
  }

  #key(code: number, value: number): DeviceEvent[] {
    const held = this.#held.get(code);
    if (value === RELEASED) {
      this.#held.delete(code);
      return keyEvents(held ?? '', false);
    }
    // Characters repeat as on any keyboard. Buttons are repeated by the renderer, the same for every device.
    if (value === REPEATED) return keyEvents(held ?? '', true).filter(({ type }) => type === 'char');
    const shift = SHIFT_CODES.some((shiftCode) => this.#held.has(shiftCode));
    const key = this.#options.keys?.[code] ?? usualKey(code, shift);
    this.#held.set(code, key);
    return keyEvents(key, true);
  }

  #turn(code: number, value: number): DeviceEvent[] {
    const { axis, reverse = false } = this.#options;
    if (!(axis === undefined ? [REL_X, REL_HWHEEL, REL_DIAL, REL_WHEEL] : [axis]).includes(code)) return [];
    // A wheel counts up as it scrolls up, towards the item before.
    const forwards = code === REL_WHEEL ? value < 0 : value > 0;
    const direction = forwards !== reverse ? 'cw' : 'ccw';
    return Array.from({ length: Math.min(Math.abs(value), MAX_STEPS) }, () => ({ type: 'turn', direction }));
  }
}
