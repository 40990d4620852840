import type { Module } from '@nematic/display';
import { type Controller, Gate, type PinEmulatorOptions } from './gate.js';
import type { I2cTarget } from './i2c-bus.js';
import type { PinSink } from './signals.js';

/** Bits of the control byte. Co: one byte follows, and then another control byte. D/C#: what follows is data. */
const CO = 0x80;
const DC = 0x40;

/** The I2C interface of an SSD1306 or SH1106, and its reset pin. */
export function createI2cPort(
  module: Module,
  emulator: Controller,
  options: PinEmulatorOptions = {},
): I2cTarget & PinSink<'RST'> {
  const gate = new Gate(module, emulator, options);
  let control: number | undefined;
  return {
    set({ RST }, timeNs) {
      gate.nowNs = timeNs;
      if (RST !== undefined) gate.setReset(RST);
    },
    start() {
      control = undefined;
    },
    receive(byte, timeNs) {
      gate.nowNs = timeNs;
      if (control === undefined) {
        if (byte & ~(CO | DC)) gate.report('framing', `0x${byte.toString(16)} is not a control byte.`);
        control = byte;
      } else {
        gate.write(1, (control & DC) !== 0, byte);
        if (control & CO) control = undefined;
      }
    },
  };
}
