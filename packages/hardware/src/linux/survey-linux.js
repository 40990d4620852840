import { Claims } from './claims.js';
import { DEVICE_KINDS, joinGroup } from './explain-open.js';
import { HEADER_LABELS, readChip } from './gpio-chips.js';
import { i2cSpeedKhz } from './i2c-device.js';
import { listInputDevices } from './input-devices.js';
import { devicesIn } from './kernel.js';

const TITLES = { gpio: 'GPIO chip', i2c: 'I2C bus', spi: 'SPI device', input: 'input device' };
export function surveyLinux(kernel) {
  const problems = [];
  const find = (subject) => {
    const kind = DEVICE_KINDS[subject];
    const paths = devicesIn(kernel, kind.folder, kind.pattern);
    const closed = paths.filter((path) => !kernel.mayUse(path));
    if (paths.length === 0 && subject !== 'input') {
      problems.push({ subject, message: `There is no ${TITLES[subject]}. ${kind.enable}` });
    } else if (closed.length > 0) {
      problems.push({ subject, message: `No permission to open ${closed.join(', ')}. ${joinGroup(kind)}` });
    }
    return paths;
  };
  const describeChip = (path) => {
    try {
      const chip = readChip(new Claims(kernel, () => {}), path);
      return [{ ...chip, isHeader: HEADER_LABELS.includes(chip.label) }];
    } catch (error) {
      if (kernel.mayUse(path)) problems.push({ subject: 'gpio', message: error.message });
      return [];
    }
  };
  const describeBus = (path) => ({
    path,
    name:
      kernel
        .readFile(`/sys/class/i2c-dev/${path.split('/').at(-1)}/name`)
        ?.toString()
        .trim() ?? '',
    speedKhz: i2cSpeedKhz(kernel, path),
  });
  const gpioChips = find('gpio').flatMap(describeChip);
  const i2cBuses = find('i2c').map(describeBus);
  const spiDevices = find('spi').map((path) => ({ path }));
  find('input');
  return { gpioChips, i2cBuses, spiDevices, inputDevices: listInputDevices(kernel), problems };
}
