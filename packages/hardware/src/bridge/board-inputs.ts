import { BUTTONS, type DeviceEvent } from '@nematic/display';
import { createQuadrature, type Quadrature, type QuadratureOptions } from '../inputs/quadrature.js';

/** Turns the running totals in the board's status into events. A status that is lost is made up by the next. */
export class BoardInputs {
  readonly #quadrature: Quadrature;
  /** How often each key has changed, modulo 256. Odd is down. */
  readonly #changes = BUTTONS.map(() => 0);
  #knob: { phase: number; travel: number } | undefined;

  constructor(encoder?: QuadratureOptions) {
    this.#quadrature = createQuadrature(encoder);
  }

  /** `totals` is the encoder's phase, its travel in two bytes, and the changes of each key. */
  update([phase, low, high, ...changes]: readonly number[]): DeviceEvent[] {
    const events = this.#turn(phase, low | (high << 8));
    BUTTONS.forEach((button, at) => {
      for (let missed = (changes[at] - this.#changes[at]) & 0xff; missed > 0; missed--) {
        this.#changes[at] = (this.#changes[at] + 1) & 0xff;
        events.push({ type: 'button', button, down: this.#changes[at] % 2 === 1 });
      }
    });
    return events;
  }

  /** Lets go of the keys that are down, or they would repeat for as long as the board is away. */
  release(): DeviceEvent[] {
    const held = BUTTONS.filter((_, at) => this.#changes[at] % 2 === 1);
    this.#changes.fill(0);
    return held.map((button) => ({ type: 'button', button, down: false }));
  }

  #turn(phase: number, travel: number): DeviceEvent[] {
    // The board counts from 0, so the first status also tells where the knob rested.
    const before = this.#knob ?? { phase: (phase - travel) & 3, travel: 0 };
    this.#knob = { phase, travel };
    const moved = ((travel - before.travel) << 16) >> 16;
    const passed = Array.from({ length: Math.abs(moved) }, (_, at) => (before.phase + (at + 1) * Math.sign(moved)) & 3);
    // The true phase comes last, as the board does not count a jump of both lines.
    return [before.phase, ...passed, phase].flatMap(
      (each) => this.#quadrature(each === 1 || each === 2, each >= 2) ?? [],
    );
  }
}
