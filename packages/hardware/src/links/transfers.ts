import type { Kernel } from '../linux/kernel.js';

/** The bytes of one I2C or SPI write. */
export interface Transfer {
  readonly bytes: Uint8Array;
  /** The pause that must follow it. */
  readonly restNs: number;
}

/** What an I2C or SPI device takes. */
export interface Wire {
  /** The least time that a byte is on the wire. */
  readonly byteNs: number;
  readonly maxBytes: number;
}

/** Returns a function that writes transfers and keeps their pauses, from one call to the next too. */
export function paced<Each extends Transfer>(
  kernel: Kernel,
  write: (transfer: Each) => void,
): (transfers: readonly Each[]) => void {
  let readyNs = 0;
  return (transfers) => {
    for (const transfer of transfers) {
      kernel.waitUntil(readyNs);
      write(transfer);
      readyNs = kernel.nowNs() + transfer.restNs;
    }
  };
}
