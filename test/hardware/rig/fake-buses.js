import { I2cBus, SpiBus } from '../../../packages/emulator/src/pins/index.js';
import { errno } from './fake-kernel.js';

const [I2C_SLAVE, I2C_FUNCS, I2C_SMBUS] = [0x0703, 0x0705, 0x0720];
const [SMBUS_BYTE, SMBUS_BYTE_DATA] = [1, 2];
const SPI_IOC_WR_MAX_SPEED_HZ = 0x40046b04;
/** /dev/i2c-1. A transfer takes just as long as its bits do. */
export class FakeI2c {
  transfers = [];
  /** Addresses that a kernel driver holds. */
  claimed = new Set();
  smbusOnly = false;
  /** How many more bytes get through before one is not acknowledged. */
  bytesUntilFault = Infinity;
  #kernel;
  #bus;
  constructor(kernel, targets, clockKhz) {
    this.#kernel = kernel;
    this.#bus = new I2cBus(targets, { clockKhz });
    kernel.devices.set('/dev/i2c-1', () => {
      let address = 0;
      return {
        ioctl: (request, argument) => {
          if (request === I2C_SLAVE && this.claimed.has(Number(argument))) throw errno('EBUSY');
          if (request === I2C_SLAVE) address = Number(argument);
          if (request === I2C_FUNCS) argument[0] = this.smbusOnly ? 0 : 1;
          if (request === I2C_SMBUS) this.#smbus(address, argument);
        },
        write: (bytes) => {
          if (this.smbusOnly) throw errno('ENOTSUP');
          if (bytes.length > 8192) throw errno('EIO');
          this.#write(address, [...bytes]);
        },
      };
    });
  }
  #smbus(address, call) {
    const [isRead, command] = call;
    const kind = call.readUInt32LE(4);
    const block = this.#kernel.pointers[Number(call.readBigUInt64LE(8))];
    if (kind === SMBUS_BYTE || kind === SMBUS_BYTE_DATA) this.#write(address, [command]);
    else if (block[0] > 32) throw errno('EINVAL');
    else this.#write(address, [command, ...block.subarray(1, 1 + block[0])]);
    if (isRead) block.set(this.#bus.read(address, 1) ?? []);
    this.#kernel.waitUntil(this.#bus.nowNs);
  }
  #write(address, bytes) {
    const sent = bytes.slice(0, this.bytesUntilFault);
    this.bytesUntilFault = sent.length < bytes.length ? Infinity : this.bytesUntilFault - sent.length;
    const isAnswered = this.#bus.write(address, sent, this.#kernel.timeNs);
    this.#kernel.waitUntil(this.#bus.nowNs);
    if (!isAnswered || sent.length < bytes.length) throw errno('EREMOTEIO');
    this.transfers.push(bytes);
  }
}
/** /dev/spidev0.0, with spidev's usual buffer. Returns the list that its transfers are added to. */
export function addSpi(kernel, target) {
  const transfers = [];
  let bus;
  kernel.devices.set('/dev/spidev0.0', () => ({
    ioctl(request, argument) {
      if (request !== SPI_IOC_WR_MAX_SPEED_HZ) return;
      bus = new SpiBus(target, { clockKhz: argument.readUInt32LE(0) / 1000 });
    },
    write(bytes) {
      if (bytes.length > 4096) throw errno('EMSGSIZE');
      bus.write(bytes, kernel.timeNs);
      kernel.waitUntil(bus.nowNs);
      transfers.push([...bytes]);
    },
  }));
  return transfers;
}
