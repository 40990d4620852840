import { type Module, speaks } from '@nematic/display';
import type { Claims } from '../linux/claims.js';
import { SpiDevice } from '../linux/spi-device.js';
import type { SpiBus } from '../wiring/bus-wiring.js';
import { encodeSerial, type SerialTransfer, SPI_WITH_DC, ST7920_SERIAL } from './encode-serial.js';
import { GpioPort } from './gpio-port.js';
import type { Link } from './link.js';
import { paced } from './transfers.js';

const ST7920_WAIT_US = 72;
const ST7920_CLOCKS_PER_WRITE = 24;
/** Its shortest clock cycle is 600 ns at 2.7 V. */
const ST7920_MAX_KHZ = 1600;

/** SPI with a D/C line, or the ST7920's serial mode. */
export function spiLink(claims: Claims, module: Module, bus: SpiBus): Link {
  const { kernel } = claims;
  const isSync = speaks(module, 'spi-sync');
  const speedKhz = bus.speedKhz ?? (isSync ? st7920Khz(module) : Math.floor(8e6 / module.bus.timing.cycleNs));
  const device = new SpiDevice(claims, bus.device ?? '/dev/spidev0.0', bus.mode ?? (isSync ? 3 : 0), speedKhz);
  const port = new GpioPort(claims, module, bus);
  const { addressSetupNs, holdNs } = module.bus.timing;

  const put = (levels: number): void => {
    if (levels === port.levels) return;
    kernel.waitUntil(kernel.nowNs() + holdNs);
    port.set(levels);
    kernel.waitUntil(kernel.nowNs() + addressSetupNs);
  };
  const transfer = paced<SerialTransfer>(kernel, ({ bytes, isData }) => {
    put(port.map.address(1, isData));
    device.write(bytes);
  });
  return {
    send(writes) {
      transfer(encodeSerial(writes, isSync ? ST7920_SERIAL : SPI_WITH_DC, device));
      // Ending the select also restarts the chip's bit counter, so a stray clock spoils one list at most.
      put(port.map.deselect(port.levels));
    },
    setBacklight: (on) => port.setBacklight(on),
  };
}

/** The clock at which a write lasts as long as the chip needs for the one before, so that a frame needs no pauses. */
function st7920Khz({ settings }: Module): number {
  const waitUs = Math.ceil(Number(settings.waitUs ?? ST7920_WAIT_US));
  return Math.min(ST7920_MAX_KHZ, Math.floor((ST7920_CLOCKS_PER_WRITE * 1000) / waitUs));
}
