import { NematicError } from '@nematic/display';
import { quote } from '../wiring/wiring-error.js';
import { DEVICE_KINDS } from './explain-open.js';
import { codeOf, devicesIn, textAt } from './kernel.js';

const GPIO_GET_CHIPINFO_IOCTL = 0x8044b401;
/** struct gpiochip_info */
const CHIP_INFO = { size: 68, label: 32, labelSize: 32, lines: 64 };
/** The chips behind the 40-pin header of a Pi 5, a Pi 4 and the older ones. Their numbers change between kernels. */
export const HEADER_LABELS = ['pinctrl-rp1', 'pinctrl-bcm2711', 'pinctrl-bcm2835'];
export function readChip(claims, path) {
  const info = Buffer.alloc(CHIP_INFO.size);
  claims.inspect(path, (fd) => {
    try {
      claims.kernel.ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, info);
    } catch (cause) {
      throw new NematicError(`${path} is not a GPIO chip (${codeOf(cause)}). "nematic doctor" lists them.`, { cause });
    }
  });
  return { path, label: textAt(info, CHIP_INFO.label, CHIP_INFO.labelSize), lines: info.readUInt32LE(CHIP_INFO.lines) };
}
/** The chip with this label or device name. Without one, a Raspberry Pi's header or the only chip. */
export function findChip(claims, wanted) {
  if (wanted?.startsWith('/')) return readChip(claims, wanted);
  const { folder, pattern, enable } = DEVICE_KINDS.gpio;
  const paths = devicesIn(claims.kernel, folder, pattern);
  if (paths.length === 0) throw new NematicError(`There is no GPIO chip (/dev/gpiochip*). ${enable}`);
  const chips = [];
  let refusal;
  for (const path of paths) {
    try {
      chips.push(readChip(claims, path));
    } catch (error) {
      // A chip that is closed to this user matters only if the wanted one is not among the rest.
      refusal ??= error;
    }
  }
  const name = wanted?.toLowerCase();
  const found =
    name === undefined
      ? (chips.find(({ label }) => HEADER_LABELS.includes(label)) ?? (paths.length === 1 ? chips[0] : undefined))
      : chips.find(({ path, label }) => label.toLowerCase() === name || path === `${folder}/${name}`);
  if (found) return found;
  const cause = wanted === undefined ? 'There are several GPIO chips' : `No GPIO chip is called ${quote(wanted)}`;
  const choices = chips.map(({ path, label }) => `"${label}" (${path})`).join(', ');
  throw refusal ?? new NematicError(`${cause}. Set "chip" to one of ${choices}.`);
}
