import type { Module } from '@nematic/display';
import { type Controller, Gate, type PinEmulatorOptions } from './gate.js';
import type { SpiPort } from './spi-port.js';

/** The first byte of a write: five ones, R/W, RS and a zero. */
const SYNC = 0xf8;
const RS = 0x02;

/**
 * The ST7920's serial mode. After a sync byte, each byte comes as two: its high half and its low half, each followed by
 * four zeros. `CS` is active high, and taking it low starts afresh.
 */
export function createSt7920Port(module: Module, emulator: Controller, options: PinEmulatorOptions = {}): SpiPort {
  const gate = new Gate(module, emulator, options);
  let selected = true;
  let sync: number | undefined;
  let high: number | undefined;
  const restart = (next?: number, fault?: string): void => {
    if (fault ?? high !== undefined) gate.report('framing', fault ?? 'A write ended after its first half.');
    sync = next;
    high = undefined;
  };
  return {
    set({ CS, RST }, timeNs) {
      gate.nowNs = timeNs;
      if (RST !== undefined) gate.setReset(RST);
      if (CS !== undefined) selected = CS === 1;
      if (CS === 0 || RST === 0) restart();
    },
    receive(byte, timeNs) {
      if (!selected) return;
      gate.nowNs = timeNs;
      if ((byte & ~RS) === SYNC) {
        restart(byte);
      } else if (sync === undefined || (byte & 0x0f) !== 0) {
        restart(undefined, `0x${byte.toString(16)} is neither the sync byte of a write nor a half that follows one.`);
      } else if (high === undefined) {
        high = byte;
      } else {
        gate.write(1, (sync & RS) !== 0, high | (byte >> 4));
        high = undefined;
      }
    },
  };
}
