import { NematicError } from '@nematic/display';
import { EvdevDecoder } from '../inputs/evdev.js';
import { ABS_MT_POSITION_X, ABS_MT_POSITION_Y, ABS_X, ABS_Y } from '../inputs/evdev-touch.js';
import { findInputDevice } from '../linux/input-devices.js';
import { codeOf } from '../linux/kernel.js';

const EVIOCGVERSION = 0x80044501;
const EVIOCGRAB = 0x40044590;
/** Plus the axis. */
const EVIOCGABS = 0x80184540;
/** struct input_absinfo */
const ABS_INFO = { size: 24, minimum: 4, maximum: 8 };
/** A whole number of records, whether they have 16 bytes or 24. */
const READ_BYTES = 48 * 32;
/** Reports the keys, knobs and touches of a Linux input device. */
export function watchEvdev(claims, module, input, report) {
  const { kernel } = claims;
  const path = findInputDevice(kernel, input.device);
  const fd = claims.open(path, 'read');
  try {
    kernel.ioctl(fd, EVIOCGVERSION, Buffer.alloc(4));
    if (input.grab) kernel.ioctl(fd, EVIOCGRAB, 1);
  } catch (cause) {
    const message =
      codeOf(cause) === 'EBUSY'
        ? `Another program has grabbed ${path}. Stop that program.`
        : `${path} is not an input device. "nematic doctor" lists them.`;
    throw new NematicError(message, { cause });
  }
  const decoder = new EvdevDecoder({ ...input, touch: calibration(kernel, fd, module, input.touch) });
  const records = Buffer.alloc(READ_BYTES);
  claims.watch(fd, () => {
    try {
      report(decoder.push(records.subarray(0, kernel.read(fd, records))));
    } catch (cause) {
      report(decoder.release());
      throw new NematicError(`The input device ${path} is gone (${codeOf(cause)}). Plug it in again.`, { cause });
    }
  });
}
/** The wiring's readings, or else the device's own range. Undefined for a device without such axes. */
function calibration(kernel, fd, { width, height }, touch = {}) {
  const range = (axis) => {
    const info = Buffer.alloc(ABS_INFO.size);
    try {
      kernel.ioctl(fd, EVIOCGABS + axis, info);
    } catch {
      return undefined;
    }
    const [minimum, maximum] = [info.readInt32LE(ABS_INFO.minimum), info.readInt32LE(ABS_INFO.maximum)];
    return minimum === maximum ? undefined : [minimum, maximum];
  };
  const own = [range(ABS_MT_POSITION_X) ?? range(ABS_X), range(ABS_MT_POSITION_Y) ?? range(ABS_Y)];
  if (touch.swapAxes) own.reverse();
  const { x = own[0], y = own[1], swapAxes } = touch;
  return x && y && { width, height, x, y, swapAxes };
}
