import type { DeviceEvent } from '@nematic/display';

export const ABS_X = 0x00;
export const ABS_Y = 0x01;
export const ABS_MT_POSITION_X = 0x35;
export const ABS_MT_POSITION_Y = 0x36;
const ABS_PRESSURE = 0x18;
const ABS_MT_SLOT = 0x2f;
const ABS_MT_TRACKING_ID = 0x39;
const MAX_SLOTS = 64;

/** How a touch panel lies on the glass. An axis is mirrored by giving its larger reading first. */
export interface TouchCalibration {
  /** The module's size in dots. */
  readonly width: number;
  readonly height: number;
  /** The readings at the leftmost dot and the rightmost. */
  readonly x: readonly [left: number, right: number];
  /** The readings at the top dot and the bottom one. */
  readonly y: readonly [top: number, bottom: number];
  /** The device's Y axis runs across the glass, so `x` holds readings of Y, and `y` of X. Default false. */
  readonly swapAxes?: boolean;
}

interface Contact {
  x?: number;
  y?: number;
  down: boolean;
}

/** Follows one finger. The kernel sends only the values that changed, so the last ones are kept between touches. */
export class EvdevTouch {
  readonly #calibration: TouchCalibration;
  readonly #single: Contact = { down: false };
  readonly #slots = new Map<number, Contact>();
  #slot = 0;
  #hasButton = false;
  #hasSlots = false;
  #followed: Contact | undefined;
  #shown: { x: number; y: number } | undefined;

  constructor(calibration: TouchCalibration) {
    this.#calibration = calibration;
  }

  /** BTN_TOUCH. */
  press(down: boolean): void {
    this.#hasButton = true;
    this.#single.down = down;
  }

  axis(code: number, value: number): void {
    if (code === ABS_X) this.#single.x = value;
    else if (code === ABS_Y) this.#single.y = value;
    else if (code === ABS_PRESSURE && !this.#hasButton) this.#single.down = value > 0;
    else if (code === ABS_MT_SLOT) this.#slot = Math.min(Math.max(value, 0), MAX_SLOTS);
    else if (code === ABS_MT_POSITION_X) this.#contact().x = value;
    else if (code === ABS_MT_POSITION_Y) this.#contact().y = value;
    else if (code === ABS_MT_TRACKING_ID) {
      this.#hasSlots = true;
      this.#contact().down = value >= 0;
    }
  }

  /** What changed since the last report. A second finger is ignored, even after the first has lifted. */
  report(): DeviceEvent[] {
    const touching = (this.#hasSlots ? [...this.#slots.values()] : [this.#single]).filter(({ down }) => down);
    const finger = this.#followed ?? touching[0];
    this.#followed = touching.length > 0 ? finger : undefined;
    const before = this.#shown;
    if (!finger?.down) {
      this.#shown = undefined;
      return before ? [{ type: 'touch', ...before, down: false }] : [];
    }
    const at = this.#place(finger.x ?? this.#single.x, finger.y ?? this.#single.y);
    if (!at || (at.x === before?.x && at.y === before.y)) return [];
    this.#shown = at;
    return [{ type: 'touch', ...at, down: true }];
  }

  /** Lifts every finger, for when the record of one lifting may have been lost. */
  release(): DeviceEvent[] {
    for (const contact of [this.#single, ...this.#slots.values()]) contact.down = false;
    return this.report();
  }

  #contact(): Contact {
    const contact = this.#slots.get(this.#slot) ?? { down: false };
    this.#slots.set(this.#slot, contact);
    return contact;
  }

  #place(rawX: number | undefined, rawY: number | undefined): { x: number; y: number } | undefined {
    if (rawX === undefined || rawY === undefined) return undefined;
    const { width, height, x, y, swapAxes } = this.#calibration;
    return { x: scale(swapAxes ? rawY : rawX, x, width), y: scale(swapAxes ? rawX : rawY, y, height) };
  }
}

function scale(reading: number, [first, last]: readonly [number, number], dots: number): number {
  const share = first === last ? 0 : (reading - first) / (last - first);
  return Math.round(Math.min(Math.max(share, 0), 1) * (dots - 1));
}
