import { MARQUEE_REST } from './layout/place-text.js';
import type { HostNode } from './tree/host-node.js';

/** A character a step. Liquid crystal takes about this long to clear, so a finer slide would only smear. */
const STEP_MS = 300;

/** Slides the texts that are too long. Its timer runs only while there is one. */
export class Marquees {
  readonly #steps = new Map<HostNode, number>();
  readonly #onStep: () => void;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(onStep: () => void) {
    this.#onStep = onStep;
  }

  /** `steps` bring the text's end into view. 0 stops it. */
  set(node: HostNode, steps: number): void {
    if (steps > 0) this.#steps.set(node, steps);
    else this.#steps.delete(node);
    if (this.#steps.size > 0) {
      this.#timer ??= setInterval(() => this.#step(), STEP_MS);
    } else if (this.#timer !== undefined) {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }
  }

  #step(): void {
    for (const [node, steps] of this.#steps) {
      if (!node.text) continue;
      node.text.slide = (node.text.slide + 1) % (steps + 2 * MARQUEE_REST + 1);
      node.markDirty();
    }
    this.#onStep();
  }
}
