import { errno } from './fake-kernel.js';

// The requests and flags of linux/gpio.h. That the layouts are the kernel's is shown under QEMU.
const [CHIPINFO, LINEINFO, GET_LINE] = [0x8044b401, 0xc100b405, 0xc250b407];
const [SET_CONFIG, GET_VALUES, SET_VALUES] = [0xc110b40d, 0xc010b40e, 0xc010b40f];
const [ACTIVE_LOW, OUTPUT, EDGES, OPEN_DRAIN, PULL_UP] = [0x2, 0x8, 0x30, 0x40, 0x100];
/** A GPIO chip. Lines that are set in one call change one after another, as on a Raspberry Pi. */
export class FakeGpio {
  held = new Map();
  /** Told each level that a line is driven to. */
  onDrive = (_line, _level) => {};
  /** The level that the outside world forces on a line, if any. */
  outside = (_line) => undefined;
  #kernel;
  constructor(kernel, number = 0, label = 'pinctrl-rp1', lineCount = 54) {
    this.#kernel = kernel;
    const ioctl = (request, struct) => {
      if (typeof struct === 'number') throw errno('EFAULT');
      if (request === CHIPINFO) {
        struct.write(label, 32);
        struct.writeUInt32LE(lineCount, 64);
      } else if (request === LINEINFO) {
        const line = this.held.get(struct.readUInt32LE(64));
        struct.write(line?.consumer ?? '', 32);
        struct.writeUInt32LE(line ? 1 : 0, 72);
      } else if (request === GET_LINE) {
        this.#request(struct, lineCount);
      } else {
        throw errno('ENOTTY');
      }
    };
    kernel.devices.set(`/dev/gpiochip${number}`, () => ({ ioctl }));
  }
  /** The level that a line is driven to. Undefined for an input, and for an open drain that has let go. */
  driven(offset) {
    const line = this.held.get(offset);
    return line && line.flags & OUTPUT && !(line.flags & OPEN_DRAIN && line.level) ? line.level : undefined;
  }
  /** Queues an edge for each watched line whose level has changed. */
  sense() {
    for (const [offset, line] of this.held) {
      if (!(line.flags & EDGES) || line.level === this.#voltage(offset, line)) continue;
      line.level ^= 1;
      const event = Buffer.alloc(48);
      event.writeBigUInt64LE(BigInt(Math.round(this.#kernel.timeNs)));
      event.writeUInt32LE(line.level ^ (line.flags & ACTIVE_LOW ? 1 : 0) ? 1 : 2, 8);
      event.writeUInt32LE(offset, 12);
      line.queue?.push(event);
    }
  }
  #voltage(offset, line) {
    return this.driven(offset) ?? this.outside(offset) ?? (line.flags & PULL_UP ? 1 : 0);
  }
  #request(struct, lineCount) {
    const offsets = Array.from({ length: struct.readUInt32LE(560) }, (_, at) => struct.readUInt32LE(at * 4));
    if (offsets.some((offset) => offset >= lineCount)) throw errno('EINVAL');
    if (offsets.some((offset) => this.held.has(offset))) throw errno('EBUSY');
    const queue = [];
    const consumer = struct.toString('utf8', 256, 288).split('\0')[0];
    const lines = offsets.map(() => ({ consumer, flags: 0, level: 0, queue }));
    for (const [index, offset] of offsets.entries()) this.held.set(offset, lines[index]);
    const set = (index, bits) => {
      const line = lines[index];
      if (!(line.flags & OUTPUT)) throw errno('EPERM');
      line.level = ((bits >> index) & 1) ^ (line.flags & ACTIVE_LOW ? 1 : 0);
      this.onDrive(offsets[index], line.level ? 1 : 0);
    };
    const configure = (config) => {
      for (const [index, line] of lines.entries()) {
        line.flags = attribute(config, 1, index) ?? config.readUInt32LE(0);
        if (line.flags & OUTPUT) set(index, attribute(config, 2, index) ?? 0);
        else line.level = this.#voltage(offsets[index], line);
      }
    };
    const ioctl = (request, argument) => {
      const values = argument;
      if (request === SET_CONFIG) configure(values);
      if (request === SET_VALUES) {
        for (const index of lines.keys()) if (values.readUInt32LE(8) & (1 << index)) set(index, values.readUInt32LE(0));
        this.sense();
      }
      if (request === GET_VALUES) {
        const active = lines.map(
          (line, index) => this.#voltage(offsets[index], line) ^ (line.flags & ACTIVE_LOW ? 1 : 0),
        );
        values.writeUInt32LE(active.reduce((bits, bit, index) => bits | (bit << index), 0));
      }
    };
    const close = () => {
      for (const offset of offsets) this.held.delete(offset);
    };
    configure(struct.subarray(288));
    struct.writeInt32LE(this.#kernel.add({ ioctl, queue, close }), 588);
  }
}
/** The value of the first attribute of a kind that covers a line. */
function attribute(config, id, index) {
  for (let at = 32; at < 32 + 24 * config.readUInt32LE(8); at += 24) {
    if (config.readUInt32LE(at) === id && config.readUInt32LE(at + 16) & (1 << index))
      return config.readUInt32LE(at + 8);
  }
  return undefined;
}
