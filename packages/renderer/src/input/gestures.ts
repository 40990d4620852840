import type { ButtonName, DeviceEvent } from '@nematic/display';
import { type InputEvent, keyEvent } from './events.js';

export const HOLD_MS = 600;
const REPEAT_AFTER_MS = 400;
const REPEAT_MS = 100;
/** Detents that come this quickly count as a spin. */
const SPIN_MS = 60;
/** A finger must move this many dots to drag. A resistive panel jitters by about half as much. */
const DRAG_DOTS = 8;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Turns what devices report into presses, repeats, holds, spins, taps and drags. */
export class Gestures {
  readonly #emit: (event: InputEvent, start?: Point) => void;
  /** Each button that is down, with its timer. A button that has already counted as held has none. */
  readonly #down = new Map<ButtonName, ReturnType<typeof setTimeout> | undefined>();
  #spin = { direction: '', atMs: 0, detents: 0 };
  #touch: { start: Point; last: Point; dragging: boolean } | undefined;

  /** `start` is where a drag began. */
  constructor(emit: (event: InputEvent, start?: Point) => void) {
    this.#emit = emit;
  }

  feed(event: DeviceEvent): void {
    if (event.type === 'char') this.#emit({ type: 'char', char: event.char });
    else if (event.type === 'turn') this.#turn(event.direction);
    else if (event.type === 'touch') this.#finger(event, event.down);
    else if (event.down) this.#press(event.button);
    else this.#release(event.button);
  }

  /** Forgets what is held, as when the device that would report its release has gone. */
  cancel(): void {
    for (const timer of this.#down.values()) clearTimeout(timer);
    this.#down.clear();
    this.#touch = undefined;
  }

  #press(button: ButtonName): void {
    if (this.#down.has(button)) return;
    if (button === 'select' || button === 'back') {
      const hold = (): void => {
        this.#down.set(button, undefined);
        this.#emit({ type: 'hold', key: button });
      };
      this.#down.set(button, setTimeout(hold, HOLD_MS));
      return;
    }
    const fire = (count: number): void => {
      this.#down.set(button, setTimeout(fire, count === 0 ? REPEAT_AFTER_MS : REPEAT_MS, count + 1));
      this.#emit(keyEvent(button, count > 0, count > 30 ? 10 : count > 15 ? 5 : 1));
    };
    fire(0);
  }

  #release(button: ButtonName): void {
    const timer = this.#down.get(button);
    this.#down.delete(button);
    clearTimeout(timer);
    if (timer !== undefined && (button === 'select' || button === 'back')) this.#emit(keyEvent(button));
  }

  #turn(direction: 'cw' | 'ccw'): void {
    const atMs = performance.now();
    const gapMs = atMs - this.#spin.atMs;
    // No time at all passes between detents on a stepped clock, and that is not a spin.
    const spinning = direction === this.#spin.direction && gapMs > 0 && gapMs < SPIN_MS;
    const detents = spinning ? this.#spin.detents + 1 : 0;
    this.#spin = { direction, atMs, detents };
    this.#emit(keyEvent(direction, false, detents > 12 ? 10 : detents > 7 ? 5 : detents > 3 ? 2 : 1));
  }

  #finger({ x, y }: Point, down: boolean): void {
    if (!this.#touch) {
      if (down) this.#touch = { start: { x, y }, last: { x, y }, dragging: false };
      return;
    }
    const touch = this.#touch;
    const { start, last } = touch;
    if (!down) this.#touch = undefined;
    touch.dragging ||= Math.hypot(x - start.x, y - start.y) >= DRAG_DOTS;
    if (touch.dragging) {
      touch.last = { x, y };
      this.#emit({ type: 'drag', x, y, dx: x - last.x, dy: y - last.y, done: !down }, start);
    } else if (!down) {
      this.#emit({ type: 'tap', ...start }, start);
    }
  }
}
