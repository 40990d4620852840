import type { Module } from '@nematic/display';
import { type Controller, Gate, type PinEmulatorOptions } from './gate.js';
import type { Level, PinSink } from './signals.js';
import type { SpiTarget } from './spi-bus.js';
import { shortfall } from './strobe.js';

/** A controller's serial interface with the lines beside it. Until `CS` is driven the chip is selected. */
export type SpiPort = SpiTarget & PinSink<'DC' | 'CS' | 'RST'>;

/** SPI with a D/C line, as on the SSD1306, SH1106 and ST7565. `CS` is active low, and `DC` is high for data. */
export function createSpiPort(module: Module, emulator: Controller, options: PinEmulatorOptions = {}): SpiPort {
  const gate = new Gate(module, emulator, options);
  const { cycleNs, addressSetupNs, holdNs } = module.bus.timing;
  const lines: Record<'DC' | 'CS', Level> = { DC: 0, CS: 0 };
  let changedNs = -Infinity;
  let latchedNs = -Infinity;
  return {
    set(levels, timeNs) {
      gate.nowNs = timeNs;
      if (levels.RST !== undefined) gate.setReset(levels.RST);
      for (const name of ['DC', 'CS'] as const) {
        const level = levels[name] ?? lines[name];
        if (level === lines[name]) continue;
        gate.passes(shortfall(`The hold of ${name}`, timeNs - latchedNs, holdNs));
        lines[name] = level;
        changedNs = timeNs;
      }
    },
    receive(byte, timeNs) {
      if (lines.CS === 1) return;
      gate.nowNs = timeNs;
      const fault =
        shortfall('The setup of DC and CS', timeNs - changedNs, addressSetupNs) ??
        shortfall('The time of one byte', timeNs - latchedNs, cycleNs);
      latchedNs = timeNs;
      if (gate.passes(fault)) gate.write(1, lines.DC === 1, byte);
    },
  };
}
