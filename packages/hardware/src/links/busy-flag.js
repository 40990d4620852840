import { NematicError } from '@nematic/display';

/** Longer than any instruction on the slowest clone, and than the 10 ms after a power dip. */
const TIMEOUT_NS = 50e6;
/** An HD44780 moves its address counter 1.5 clocks after the flag clears: 8 us at 190 kHz. */
const ADDRESS_STEP_NS = 8000;
const FUNCTION_SET = { mask: 0xe0, code: 0x20 };
/** Waits for HD44780 and KS0108 chips by reading their busy flag. */
export class BusyFlag {
  #kernel;
  #cycles;
  #map;
  #isHd44780;
  #isNibbles;
  /** Masks of chips: those that are yet to be asked, and those that have had the first nibble of a byte. */
  #working = 0;
  #halfway = 0;
  constructor(kernel, cycles, map, module) {
    this.#kernel = kernel;
    this.#cycles = cycles;
    this.#map = map;
    this.#isHd44780 = module.controller === 'hd44780';
    this.#isNibbles = module.settings.busWidth === 4;
  }
  /**
   * Notes a write, and says whether the flag will tell when it is done. It will not between two nibbles, nor during
   * initialisation by instruction, which is made of function sets on 8 bits and of lone nibbles on 4.
   */
  covers(chips, isData, byte, busyUs) {
    const isWhole = this.#isNibbles
      ? (this.#halfway & chips) === chips
      : !this.#isHd44780 || isData || (byte & FUNCTION_SET.mask) !== FUNCTION_SET.code;
    // Only the first nibble of a byte leaves the chip with nothing to do.
    this.#halfway = busyUs === 0 && !isWhole ? this.#halfway | chips : this.#halfway & ~chips;
    if (isWhole) this.#working |= chips;
    return isWhole;
  }
  /** Returns when these chips are idle. Each is asked alone, or two would drive the bus. */
  waitFor(chips) {
    const working = chips & this.#working;
    if (working === 0) return;
    this.#cycles.turnData('input');
    for (let chip = 1; chip <= working; chip <<= 1) if (working & chip) this.#poll(chip);
    const idleNs = this.#kernel.nowNs();
    this.#cycles.put(this.#map.address(chips, false));
    this.#cycles.turnData('output');
    this.#working &= ~chips;
    if (this.#isHd44780) this.#kernel.waitUntil(idleNs + ADDRESS_STEP_NS);
  }
  #poll(chip) {
    const strobe = this.#map.strobe(chip);
    const deadlineNs = this.#kernel.nowNs() + TIMEOUT_NS;
    this.#cycles.put(this.#map.address(chip, false) | this.#map.mask('rw'));
    for (;;) {
      // The clock is read first, so that a stall of this thread is never taken for a dead panel.
      const isLate = this.#kernel.nowNs() > deadlineNs;
      const isBusy = (this.#cycles.read(strobe) & this.#map.mask('d7')) !== 0;
      if (this.#isNibbles) this.#cycles.read(strobe);
      if (!isBusy) return;
      if (isLate) {
        throw new NematicError('The busy flag never cleared. Check the power, R/W and DB7, or remove "busyPolling".');
      }
    }
  }
}
