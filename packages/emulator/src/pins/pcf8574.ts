import { ExpanderPort } from './expander-port.js';
import type { I2cTarget } from './i2c-bus.js';

const ALL_PINS = 0xff;

/** A PCF8574. It has no registers: each byte is the port, and a pin that is set high is only pulled up. */
export class Pcf8574 extends ExpanderPort implements I2cTarget {
  override levels = ALL_PINS;

  /** Sets every pin high, E included, as the chip does when its supply returns. Until then the module sees it idle. */
  powerCycle(timeNs: number): void {
    this.receive(ALL_PINS, timeNs);
  }

  start(): void {
    // One transfer is like the next.
  }

  receive(byte: number, timeNs: number): void {
    this.drive(byte, ALL_PINS, timeNs);
  }

  transmit(): number {
    return this.sense(ALL_PINS) & this.levels;
  }
}
