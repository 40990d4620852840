import { type Module, speaks } from '@nematic/display';
import { I2cBus } from './i2c-bus.js';
import type { PacedWrite } from './parallel-waves.js';
import type { PinSink } from './signals.js';
import { SpiBus } from './spi-bus.js';

const OLED_ADDRESS = 0x3c;
const I2C_KHZ = 400;
const I2C_BYTE_NS = (9 * 1e6) / I2C_KHZ;
/** The control byte before data. That before instructions is 0. */
const CONTROL_DATA = 0x40;

const ST7920_KHZ = 1000;
const ST7920_SYNC = 0xf8;
const ST7920_RS = 0x02;

const NO_CHIP = { start: (): void => {}, receive: (): void => {} };

/** Puts writes on SPI: with a D/C line at the module's fastest clock, or in the ST7920's serial mode. */
export function spiWaves(module: Module, writes: Iterable<PacedWrite>, wires: PinSink<string>): void {
  const isSync = speaks(module, 'spi-sync');
  const { cycleNs, addressSetupNs, holdNs } = module.bus.timing;
  const clockKhz = isSync ? ST7920_KHZ : 8e6 / cycleNs;
  const bus = new SpiBus(NO_CHIP, { clockKhz, mode: isSync ? 3 : 0, wires });
  wires.set({ CS: isSync ? 1 : 0, DC: 0 }, 0);
  let wasData = false;
  for (const { isData, byte, gapNs } of writes) {
    const bytes = isSync ? [ST7920_SYNC | (isData ? ST7920_RS : 0), byte & 0xf0, (byte << 4) & 0xf0] : [byte];
    const turnNs = isData === wasData ? 0 : holdNs + addressSetupNs;
    const startNs = bus.nowNs + Math.max(turnNs, gapNs - (bytes.length * 8e6) / clockKhz);
    if (isData !== wasData) wires.set({ DC: isData ? 1 : 0 }, startNs - addressSetupNs);
    wasData = isData;
    bus.write(bytes, startNs);
  }
}

/** Puts writes on I2C at 400 kHz. A transfer ends where the kind of write changes, or at a pause. */
export function i2cWaves(writes: Iterable<PacedWrite>, wires: PinSink<string>): void {
  const transfers: { isData: boolean; gapNs: number; bytes: number[] }[] = [];
  for (const { isData, byte, gapNs } of writes) {
    const last = transfers.at(-1);
    if (last?.isData === isData && gapNs <= I2C_BYTE_NS) last.bytes.push(byte);
    else transfers.push({ isData, gapNs, bytes: [isData ? CONTROL_DATA : 0, byte] });
  }
  const bus = new I2cBus({ [OLED_ADDRESS]: NO_CHIP }, { clockKhz: I2C_KHZ, wires });
  for (const { gapNs, bytes } of transfers) bus.write(OLED_ADDRESS, bytes, bus.nowNs + gapNs);
}
