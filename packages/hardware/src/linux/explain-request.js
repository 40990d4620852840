import { NematicError } from '@nematic/display';
import { codeOf, textAt } from './kernel.js';

const GPIO_V2_GET_LINEINFO_IOCTL = 0xc100b405;
/** struct gpio_v2_line_info */
const LINE_INFO = { size: 256, consumer: 32, consumerSize: 32, offset: 64, flags: 72, flagUsed: 1 };
/** Where sysfs starts counting since Linux 6.6. */
const SYSFS_BASE = 512;
/** Why the chip open as `fd` refused these lines, and what to do about it. */
export function explainRequest(kernel, fd, chip, lines, cause) {
  const fail = (message) => new NematicError(message, { cause });
  const name = `${chip.label} (${chip.path})`;
  const beyond = lines.find((line) => line >= chip.lines);
  if (beyond !== undefined) {
    const remedy =
      beyond >= SYSFS_BASE ? "Use the chip's own numbers, not those of sysfs." : 'Check the pin and "chip".';
    return fail(`There is no line ${beyond} on ${name}, which has 0 to ${chip.lines - 1}. ${remedy}`);
  }
  for (const line of lines) {
    const info = Buffer.alloc(LINE_INFO.size);
    info.writeUInt32LE(line, LINE_INFO.offset);
    try {
      kernel.ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, info);
    } catch {
      return fail(`${name} lacks version 2 of the GPIO interface. Update to Linux 5.10 or later.`);
    }
    if (!(info.readUInt32LE(LINE_INFO.flags) & LINE_INFO.flagUsed)) continue;
    const holder = textAt(info, LINE_INFO.consumer, LINE_INFO.consumerSize);
    const remedy = holder === 'nematic' ? 'Stop the other Nematic app' : 'Stop that program or overlay';
    return fail(`Line ${line} of ${name} is in use by "${holder || 'the kernel'}". ${remedy}, or choose another pin.`);
  }
  const remedy = 'Check that no overlay gives them another function, and that inputs can raise interrupts.';
  return fail(`${name} refused lines ${lines.join(', ')} (${codeOf(cause)}). ${remedy}`);
}
