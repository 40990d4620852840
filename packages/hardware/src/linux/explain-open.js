import { NematicError } from '@nematic/display';
import { codeOf, devicesIn } from './kernel.js';
export const DEVICE_KINDS = {
  gpio: {
    folder: '/dev',
    pattern: /^gpiochip\d+$/,
    group: 'gpio',
    enable: 'On a computer without GPIO, use the serial bridge. In a container, pass the device in.',
  },
  i2c: {
    folder: '/dev',
    pattern: /^i2c-\d+$/,
    group: 'i2c',
    enable: 'Switch I2C on: "sudo raspi-config nonint do_i2c 0" on a Pi, "sudo modprobe i2c-dev" elsewhere.',
  },
  spi: {
    folder: '/dev',
    pattern: /^spidev\d+\.\d+$/,
    group: 'spi',
    enable: 'Switch SPI on: "sudo raspi-config nonint do_spi 0" on a Pi, a spidev overlay elsewhere.',
  },
  input: { folder: '/dev/input', pattern: /^event\d+$/, group: 'input', enable: 'Plug the device in.' },
};
export function joinGroup({ group }) {
  return `Join its group, usually with "sudo usermod -aG ${group} $USER", and log in again.`;
}
/** Why a device did not open, and what to do about it. */
export function explainOpen(kernel, path, cause) {
  const code = codeOf(cause);
  const kind = Object.entries(DEVICE_KINDS).find(([name]) => path.includes(name))?.[1];
  const fail = (message) => new NematicError(message.replace(/\p{Cc}/gu, '?'), { cause });
  if (code === 'EACCES' || code === 'EPERM') {
    return fail(`No permission to open ${path}. ${kind ? joinGroup(kind) : 'Check its group and mode.'}`);
  }
  if (code !== 'ENOENT' && code !== 'ENODEV' && code !== 'ENXIO') {
    return fail(`Cannot open ${path} (${code}). "nematic doctor" lists the devices.`);
  }
  const others = kind ? devicesIn(kernel, kind.folder, kind.pattern).filter((other) => other !== path) : [];
  const choice = others.length > 0 ? ` Or set "device" to one of ${others.join(', ')}.` : '';
  return fail(`There is no ${path}. ${kind?.enable ?? '"nematic doctor" lists the devices.'}${choice}`);
}
