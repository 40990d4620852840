import { NematicError } from '@nematic/display';
import { hex, i2cAddress } from '../wiring/i2c-address.js';
import { codeOf } from './kernel.js';

const I2C_SLAVE = 0x0703;
const I2C_FUNCS = 0x0705;
const I2C_SMBUS = 0x0720;
const I2C_FUNC_I2C = 1;
const SMBUS = { write: 0, read: 1, byte: 1, byteData: 2, i2cBlockData: 8, blockMax: 32 };
/** struct i2c_smbus_ioctl_data. The pointer is at 8 on 32-bit and 64-bit machines alike. */
const SMBUS_CALL = { size: 16, kind: 4, data: 8 };
/** i2c-dev cuts a longer write short. */
const MAX_WRITE = 8192;
/** Too high a guess only adds padding, while too low a guess loses writes. */
const ASSUMED_KHZ = 400;
const CLOCKS_PER_BYTE = 9;
const OTHER_ADDRESS = {
  pcf8574: 'Backpacks are usually at 0x27, 0x3f or 0x20.',
  mcp23008: 'Its jumpers choose from 0x20 to 0x27.',
  mcp23017: 'Its jumpers choose from 0x20 to 0x27.',
  i2c: 'Displays are usually at 0x3c or 0x3d.',
};
/** The speed of a bus, where the device tree states it. */
export function i2cSpeedKhz(kernel, path) {
  const hertz = kernel.readFile(`/sys/class/i2c-dev/${path.split('/').at(-1)}/device/of_node/clock-frequency`);
  return (hertz?.length === 4 && hertz.readUInt32BE(0) / 1000) || undefined;
}
/** One address on an I2C bus. */
export class I2cDevice {
  /** The most bytes that one write takes, and the least time that each is on the wire. */
  maxBytes;
  byteNs;
  #kernel;
  #bus;
  #path;
  #fd;
  #smbusOnly;
  /** On an ArrayBuffer of its own, which the collector never moves. */
  #block = Buffer.from(new ArrayBuffer(SMBUS.blockMax + 2));
  constructor(claims, bus) {
    this.#kernel = claims.kernel;
    this.#bus = bus;
    this.#path = (bus.device ?? 'i2c-1').replace(/^(?:i2c-)?(\d+)$/, '/dev/i2c-$1');
    this.#fd = claims.open(this.#path, 'write');
    const functions = Buffer.alloc(8);
    this.#call(() => this.#kernel.ioctl(this.#fd, I2C_FUNCS, functions));
    this.#call(() => this.#kernel.ioctl(this.#fd, I2C_SLAVE, i2cAddress(bus)));
    this.#smbusOnly = !(functions[0] & I2C_FUNC_I2C);
    this.maxBytes = Math.min(bus.maxTransfer ?? MAX_WRITE, this.#smbusOnly ? SMBUS.blockMax + 1 : MAX_WRITE);
    this.byteNs = (CLOCKS_PER_BYTE * 1e6) / (bus.speedKhz ?? i2cSpeedKhz(this.#kernel, this.#path) ?? ASSUMED_KHZ);
  }
  write(bytes) {
    if (!this.#smbusOnly) {
      this.#call(() => this.#kernel.write(this.#fd, bytes));
    } else if (bytes.length === 1) {
      this.#smbus(SMBUS.write, bytes[0], SMBUS.byte);
    } else {
      // On the wire, a command and a block are the same as a plain write.
      this.#block.set([bytes.length - 1, ...bytes.subarray(1)]);
      this.#smbus(SMBUS.write, bytes[0], SMBUS.i2cBlockData);
    }
  }
  readRegister(register) {
    this.#smbus(SMBUS.read, register, SMBUS.byteData);
    return this.#block[0];
  }
  #smbus(direction, command, kind) {
    const call = Buffer.alloc(SMBUS_CALL.size);
    call.set([direction, command]);
    call.writeUInt32LE(kind, SMBUS_CALL.kind);
    call.writeBigUInt64LE(this.#kernel.addressOf(this.#block), SMBUS_CALL.data);
    this.#call(() => this.#kernel.ioctl(this.#fd, I2C_SMBUS, call));
  }
  #call(action) {
    try {
      action();
    } catch (cause) {
      throw new NematicError(this.#explain(codeOf(cause)), { cause });
    }
  }
  #explain(code) {
    const place = `${hex(i2cAddress(this.#bus))} on ${this.#path}`;
    switch (code) {
      case 'ENOTTY':
        return `${this.#path} is not an I2C bus. "nematic doctor" lists them.`;
      case 'EBUSY':
        return `A kernel driver holds ${place}. Remove its overlay, or unload it.`;
      case 'ENOTSUP':
      case 'EINVAL':
        return `The adapter refused a transfer to ${place}. If it limits their size, set "maxTransfer", such as to 32.`;
      case 'ETIMEDOUT':
      case 'EAGAIN':
        return `The bus is stuck while writing to ${place}. Check SDA, SCL and their pull-up resistors.`;
      default:
        return (
          `No answer at ${place} (${code}). Check the power, SDA and SCL, and set "address" to what ` +
          `"i2cdetect -y ${/\d+$/.exec(this.#path)?.[0] ?? 1}" shows. ${OTHER_ADDRESS[this.#bus.type]}`
        );
    }
  }
}
