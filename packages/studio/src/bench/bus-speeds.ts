import { BusClock, type Module, type Writes } from '@nematic/display';

/** A strobe takes three calls into the kernel: the data, and two edges. */
const GPIO_WRITE_NS = 6000;
/** A byte at 500,000 baud with its start and stop bits, and a quarter more for packets and headers. */
const BRIDGE_BYTE_NS = 25_000;
/** Eight bits and the acknowledge. */
const I2C_CLOCKS_PER_BYTE = 9;

const bytesPerWrite = ({ settings }: Module): number => (Number(settings.busWidth) === 4 ? 0.5 : 1);

/** An expander takes two states a strobe, of two ports each, or of one on a 4-bit bus. */
function i2c(khz: number): (module: Module) => number {
  const byteNs = (I2C_CLOCKS_PER_BYTE * 1e6) / khz;
  return (module) => (module.bus.style === 'serial' ? byteNs : 4 * bytesPerWrite(module) * byteNs);
}

/** The links that can be simulated, each with an estimate of the nanoseconds that one write takes. */
export const BUSES = {
  instant: { label: 'Instant', writeNs: () => 0 },
  gpio: { label: 'GPIO or SPI', writeNs: ({ bus }) => (bus.style === 'serial' ? 0 : GPIO_WRITE_NS) },
  bridge: { label: 'Serial bridge', writeNs: (module) => BRIDGE_BYTE_NS * bytesPerWrite(module) },
  i2c400: { label: 'I2C, 400 kHz', writeNs: i2c(400) },
  i2c100: { label: 'I2C, 100 kHz', writeNs: i2c(100) },
} as const satisfies Record<string, { label: string; writeNs(module: Module): number }>;

export type BusName = keyof typeof BUSES;

/** No link is faster than the controller allows. */
export function cycleNs(module: Module, bus: BusName): number {
  return Math.max(module.bus.timing.cycleNs, BUSES[bus].writeNs(module));
}

/** When each write of a list lands and when the chips are idle again, in nanoseconds from its start. */
export function timeWrites(module: Module, bus: BusName, writes: Writes): { landNs: number[]; totalNs: number } {
  const clock = new BusClock(module, cycleNs(module, bus));
  const startNs = clock.idleNs;
  const landNs: number[] = [];
  clock.play(writes, { write: (_chips, _isData, _byte, timeNs) => landNs.push(timeNs - startNs) });
  return { landNs, totalNs: clock.idleNs - startNs };
}
