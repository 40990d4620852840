/**
 * Moves a port's lines no sooner than the datasheet allows. Each time counts from the return of the call that moved a
 * line, so it holds however fast the host is, and a stall only makes it longer.
 */
export class BusCycles {
  #kernel;
  #port;
  #timing;
  #slowdown;
  #settledNs = -Infinity;
  #startNs = -Infinity;
  #endNs = -Infinity;
  constructor(kernel, port, timing, slowdown) {
    this.#kernel = kernel;
    this.#port = port;
    this.#timing = timing;
    this.#slowdown = slowdown;
  }
  /** Sets the address and data lines, between strobes. */
  put(levels) {
    if (levels === this.#port.levels) return;
    this.#kernel.waitUntil(this.#endNs + this.#timing.holdNs * this.#slowdown);
    this.#port.set(levels);
    this.#settledNs = this.#kernel.nowNs();
  }
  /** Turns the data lines round, between strobes. */
  turnData(direction) {
    // After a read the panel needs a moment to let go, which the strobe's rest covers.
    this.#kernel.waitUntil(this.#endNs + this.#timing.restNs * this.#slowdown);
    this.#port.turnData(direction);
    this.#settledNs = this.#kernel.nowNs();
  }
  /** One write strobe that starts at `notBeforeNs` or later. Returns the time of its latching edge. */
  write(strobe, notBeforeNs) {
    this.#start(strobe, notBeforeNs);
    this.#end(strobe);
    return this.#endNs;
  }
  /** One read strobe. Returns the port's levels at its end, when the data has long been valid. */
  read(strobe) {
    this.#start(strobe, 0);
    const levels = this.#port.get();
    this.#end(strobe);
    return levels;
  }
  #start(strobe, notBeforeNs) {
    const { addressSetupNs, restNs, cycleNs, strobeNs, dataSetupNs } = this.#timing;
    const slow = this.#slowdown;
    const kernel = this.#kernel;
    const busFreeNs = Math.max(this.#endNs + restNs * slow, this.#startNs + cycleNs * slow);
    kernel.waitUntil(Math.max(notBeforeNs, busFreeNs, this.#settledNs + addressSetupNs * slow));
    this.#port.set(this.#port.levels ^ strobe);
    this.#startNs = kernel.nowNs();
    kernel.waitUntil(Math.max(this.#startNs + strobeNs * slow, this.#settledNs + dataSetupNs * slow));
  }
  #end(strobe) {
    this.#port.set(this.#port.levels ^ strobe);
    this.#endNs = this.#kernel.nowNs();
  }
}
