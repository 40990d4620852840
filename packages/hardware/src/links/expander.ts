import type { I2cDevice } from '../linux/i2c-device.js';
import type { PortFormat } from './expander-encoder.js';
import type { PortMap } from './port-map.js';

/** What differs between one I2C port expander and another. */
export interface Expander extends Pick<PortFormat, 'header' | 'ports'> {
  /** Takes the chip from any state to one in which it drives `levels` and accepts a stream of states. */
  setUp(levels: number): void;
  /** Drives every pin, those outside `ports` included. */
  set(levels: number): void;
  /** True if a power dip undoes `setUp`. */
  readonly forgets: boolean;
  leave?(): void;
}

/** The PCF8574 has no registers: each byte is the port. `busMask` has the pins that move during a write. */
export function pcf8574(device: I2cDevice, map: PortMap, busMask: number): Expander {
  return {
    header: [],
    ports: [0],
    forgets: false,
    // The port powers up all high, which is a read in progress. E falls alone, or the read would end as a write.
    setUp: (levels) => device.write(Uint8Array.of((levels | busMask) & ~(map.mask('e') | map.mask('e2')), levels)),
    set: (levels) => device.write(Uint8Array.of(levels)),
  };
}
