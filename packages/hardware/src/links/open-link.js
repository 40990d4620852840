import { expanderLink } from './expander-link.js';
import { gpioLink } from './gpio-link.js';
import { i2cLink } from './i2c-link.js';
import { spiLink } from './spi-link.js';
/** Claims the bus, resets the panel and waits until it takes writes. `report` is told of keys on the bus itself. */
export function openLink(claims, module, bus, report) {
  switch (bus.type) {
    case 'gpio':
      return gpioLink(claims, module, bus);
    case 'i2c':
      return i2cLink(claims, module, bus);
    case 'spi':
      return spiLink(claims, module, bus);
    default:
      return expanderLink(claims, module, bus, report);
  }
}
