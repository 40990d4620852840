import { NematicError } from '@nematic/display';
import { quote } from '../wiring/wiring-error.js';
import { DEVICE_KINDS } from './explain-open.js';
import { devicesIn } from './kernel.js';
/** The names come from sysfs, which needs no permission. */
export function listInputDevices(kernel) {
  const { folder, pattern } = DEVICE_KINDS.input;
  return devicesIn(kernel, folder, pattern).map((path) => {
    const name = kernel.readFile(`/sys/class/input/${path.slice(folder.length + 1)}/device/name`)?.toString() ?? '';
    return { path, name: name.trim().replace(/\p{Cc}/gu, '?') };
  });
}
/** The path of the device with this name, or else with a name that contains it. */
export function findInputDevice(kernel, wanted) {
  if (wanted.startsWith('/')) return wanted;
  const devices = listInputDevices(kernel);
  const text = wanted.toLowerCase();
  const found =
    devices.find(({ path, name }) => name.toLowerCase() === text || path.endsWith(`/${text}`)) ??
    devices.find(({ name }) => name.toLowerCase().includes(text));
  if (found) return found.path;
  const choice =
    devices.length > 0 ? `, or set "device" to one of ${devices.map(({ name }) => `"${name}"`).join(', ')}` : '';
  throw new NematicError(`No input device is called ${quote(wanted)}. Plug it in${choice}.`);
}
