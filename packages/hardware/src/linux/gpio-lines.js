import { NematicError } from '@nematic/display';
import { explainRequest } from './explain-request.js';
import { findChip } from './gpio-chips.js';
import { codeOf } from './kernel.js';

const GPIO_V2_GET_LINE_IOCTL = 0xc250b407;
const GPIO_V2_LINE_SET_CONFIG_IOCTL = 0xc110b40d;
const GPIO_V2_LINE_GET_VALUES_IOCTL = 0xc010b40e;
const GPIO_V2_LINE_SET_VALUES_IOCTL = 0xc010b40f;
const FIONBIO = 0x5421;
/** enum gpio_v2_line_flag */
export const LINE_FLAG = {
  activeLow: 1 << 1,
  input: 1 << 2,
  output: 1 << 3,
  bothEdges: (1 << 4) | (1 << 5),
  openDrain: 1 << 6,
  pullUp: 1 << 8,
  pullDown: 1 << 9,
};
/** Offsets in struct gpio_v2_line_request, _config, _config_attribute, _values and _event. */
const REQUEST = { size: 592, consumer: 256, config: 288, lineCount: 560, eventBuffer: 564, fd: 588 };
const CONFIG = { size: 272, attributeCount: 8, attributes: 32 };
const ATTRIBUTE = { size: 24, value: 8, mask: 16, idFlags: 1, idOutputValues: 2 };
const VALUES = { size: 16, mask: 8 };
const EVENT = { size: 48, id: 8, offset: 12, idRising: 1 };
/** The kernel's largest queue, for an encoder that is spun while the reader is held up. */
const QUEUED_EVENTS = 1024;
/** Up to 30 lines of one chip, held through the GPIO character device (uAPI v2). */
export class GpioLines {
  #claims;
  #path;
  #lines;
  #fd;
  #all;
  #values = Buffer.alloc(VALUES.size);
  constructor(claims, chipName, lines, config) {
    const chip = findChip(claims, chipName);
    this.#claims = claims;
    this.#path = chip.path;
    this.#lines = lines;
    this.#all = 2 ** lines.length - 1;
    const request = Buffer.alloc(REQUEST.size);
    for (const [index, line] of lines.entries()) request.writeUInt32LE(line, index * 4);
    request.write('nematic', REQUEST.consumer);
    this.#pack(config).copy(request, REQUEST.config);
    request.writeUInt32LE(lines.length, REQUEST.lineCount);
    request.writeUInt32LE(config.flags & LINE_FLAG.bothEdges ? QUEUED_EVENTS : 0, REQUEST.eventBuffer);
    claims.inspect(chip.path, (fd) => {
      try {
        claims.kernel.ioctl(fd, GPIO_V2_GET_LINE_IOCTL, request);
      } catch (error) {
        throw explainRequest(claims.kernel, fd, chip, lines, error);
      }
    });
    this.#fd = claims.adopt(request.readInt32LE(REQUEST.fd));
  }
  set(levels, mask) {
    this.#values.writeUInt32LE(levels, 0);
    this.#values.writeUInt32LE(mask, VALUES.mask);
    this.#ioctl(GPIO_V2_LINE_SET_VALUES_IOCTL, this.#values);
  }
  get() {
    this.#values.writeUInt32LE(this.#all, VALUES.mask);
    this.#ioctl(GPIO_V2_LINE_GET_VALUES_IOCTL, this.#values);
    return this.#values.readUInt32LE(0);
  }
  configure(config) {
    this.#ioctl(GPIO_V2_LINE_SET_CONFIG_IOCTL, this.#pack(config));
  }
  /** Reports edges in the order that they happened. Returns a function that reports those still waiting. */
  watch(onEdge) {
    const events = Buffer.alloc(EVENT.size * 64);
    const read = () => {
      try {
        return this.#claims.kernel.read(this.#fd, events);
      } catch (error) {
        throw this.#gone(error);
      }
    };
    const drain = () => {
      for (let length = read(); length > 0; length = read()) {
        for (let at = 0; at < length; at += EVENT.size) {
          onEdge({
            index: this.#lines.indexOf(events.readUInt32LE(at + EVENT.offset)),
            active: events.readUInt32LE(at + EVENT.id) === EVENT.idRising,
            timeNs: Number(events.readBigUInt64LE(at)),
          });
        }
      }
    };
    this.#ioctl(FIONBIO, Buffer.of(1, 0, 0, 0));
    this.#claims.watch(this.#fd, drain);
    return drain;
  }
  #pack({ flags, levels = 0, except }) {
    const config = Buffer.alloc(CONFIG.size);
    const attributes = [[ATTRIBUTE.idOutputValues, levels, this.#all]];
    if (except) attributes.push([ATTRIBUTE.idFlags, except.flags, except.mask]);
    config.writeUInt32LE(flags, 0);
    config.writeUInt32LE(attributes.length, CONFIG.attributeCount);
    for (const [index, [id, value, mask]] of attributes.entries()) {
      const at = CONFIG.attributes + index * ATTRIBUTE.size;
      config.writeUInt32LE(id, at);
      config.writeUInt32LE(value, at + ATTRIBUTE.value);
      config.writeUInt32LE(mask, at + ATTRIBUTE.mask);
    }
    return config;
  }
  #ioctl(request, argument) {
    try {
      this.#claims.kernel.ioctl(this.#fd, request, argument);
    } catch (error) {
      throw this.#gone(error);
    }
  }
  #gone(cause) {
    const message = `${this.#path} stopped answering (${codeOf(cause)}). Check that the GPIO chip is still connected.`;
    return new NematicError(message, { cause });
  }
}
