import { GpioLines, LINE_FLAG } from '../linux/gpio-lines.js';
import { pinEntries } from '../wiring/pins.js';
import { wakePanel } from './link.js';
import { PortMap } from './port-map.js';
/** The GPIO lines of a bus as one port. Opening it resets the panel. A bus without such lines claims no chip. */
export class GpioPort {
  map;
  #lines;
  #levels;
  #backlight;
  #inputs = 0;
  constructor(claims, module, bus) {
    // Strobes come first, so that one left active by a killed process ends before the other lines move.
    const isStrobe = ([signal]) => Number(['e', 'e2', 'wr', 'rd'].includes(signal));
    const pins = pinEntries(bus.pins).sort((one, other) => isStrobe(other) - isStrobe(one));
    const bits = pins.map(([signal], index) => [signal, index]);
    this.map = new PortMap(module, bits, bus.backlightActiveLow);
    this.#levels = this.map.rest;
    this.#backlight = this.map.backlight(true);
    if (pins.length > 0) {
      const lines = pins.map(([, line]) => line);
      this.#lines = new GpioLines(claims, bus.chip, lines, { flags: LINE_FLAG.output, levels: this.#outputs });
    }
    wakePanel(claims.kernel, module, this.map, (levels) => this.set(levels));
  }
  get levels() {
    return this.#levels;
  }
  set(levels) {
    const changed = (levels ^ this.#levels) & ~this.#inputs;
    if (changed !== 0) this.#lines?.set(levels, changed);
    this.#levels = levels;
  }
  get() {
    return this.#lines?.get() ?? 0;
  }
  setBacklight(on) {
    const mask = this.map.mask('backlight');
    this.#backlight = this.map.backlight(on);
    if (mask !== 0) this.#lines?.set(this.#backlight, mask);
  }
  /** Lets go of the data lines, so that the panel can drive them, or takes them back. */
  turnData(direction) {
    const except = { mask: this.map.dataMask, flags: LINE_FLAG[direction] };
    this.#inputs = direction === 'input' ? except.mask : 0;
    this.#lines?.configure({ flags: LINE_FLAG.output, levels: this.#outputs, except });
  }
  get #outputs() {
    return this.#levels | this.#backlight;
  }
}
