import { NematicError } from '@nematic/display';
import { codeOf } from './kernel.js';

const SPI_IOC_WR_MODE = 0x40016b01;
const SPI_IOC_WR_BITS_PER_WORD = 0x40016b03;
const SPI_IOC_WR_MAX_SPEED_HZ = 0x40046b04;
const USUAL_BUFFER = 4096;
/** A spidev device, for writing only. */
export class SpiDevice {
  /** The most bytes that one write takes, and the least time that each is on the wire. */
  maxBytes;
  byteNs;
  #kernel;
  #path;
  #fd;
  constructor(claims, device, mode, speedKhz) {
    const { kernel } = claims;
    this.#kernel = kernel;
    this.#path = device.replace(/^spidev/, '/dev/spidev');
    this.#fd = claims.open(this.#path, 'write');
    this.maxBytes = Number(kernel.readFile('/sys/module/spidev/parameters/bufsiz')?.toString()) || USUAL_BUFFER;
    this.byteNs = 8e6 / speedKhz;
    const speed = Buffer.alloc(4);
    speed.writeUInt32LE(Math.floor(speedKhz * 1000));
    try {
      kernel.ioctl(this.#fd, SPI_IOC_WR_MODE, Buffer.of(mode));
      kernel.ioctl(this.#fd, SPI_IOC_WR_BITS_PER_WORD, Buffer.of(8));
      kernel.ioctl(this.#fd, SPI_IOC_WR_MAX_SPEED_HZ, speed);
    } catch (cause) {
      const message =
        codeOf(cause) === 'ENOTTY'
          ? `${this.#path} is not an SPI device. "nematic doctor" lists them.`
          : `${this.#path} refused mode ${mode} at ${speedKhz} kHz (${codeOf(cause)}). Change "mode" or "speedKhz".`;
      throw new NematicError(message, { cause });
    }
  }
  write(bytes) {
    try {
      this.#kernel.write(this.#fd, bytes);
    } catch (cause) {
      const message = `A write to ${this.#path} failed (${codeOf(cause)}). Check the adapter, or change "speedKhz".`;
      throw new NematicError(message, { cause });
    }
  }
}
