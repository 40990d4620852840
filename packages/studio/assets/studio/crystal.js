/** A datasheet's time runs from 10% to 90%, which on an exponential is this many time constants. */
const TIME_CONSTANTS = Math.log(9);
/** Closer than this, a dot looks finished. */
const SETTLED = 0.01;

/** The liquid crystal: how far each dot has turned. */
export class Crystal {
  levels;
  #glass;

  /**
   * @param {number} dots
   * @param {{ riseMs: number, fallMs: number }} glass
   */
  constructor(dots, glass) {
    this.levels = new Float32Array(dots);
    this.#glass = glass;
  }

  /**
   * Lets time pass, and tells whether any dot is still on its way.
   * @param {Uint8Array} driven 1 for each dot that the controller drives.
   * @param {number} elapsedMs
   */
  advance(driven, elapsedMs) {
    const { levels } = this;
    const left = [this.#glass.fallMs, this.#glass.riseMs].map((timeMs) =>
      timeMs > 0 ? Math.exp((-elapsedMs * TIME_CONSTANTS) / timeMs) : 0,
    );
    let moving = false;
    for (let at = 0; at < levels.length; at++) {
      const gap = (levels[at] - driven[at]) * left[driven[at]];
      const far = Math.abs(gap) > SETTLED;
      levels[at] = far ? driven[at] + gap : driven[at];
      moving ||= far;
    }
    return moving;
  }
}
