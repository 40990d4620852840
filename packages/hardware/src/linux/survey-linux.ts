import { Claims } from './claims.js';
import { DEVICE_KINDS, joinGroup } from './explain-open.js';
import { type GpioChip, HEADER_LABELS, readChip } from './gpio-chips.js';
import { i2cSpeedKhz } from './i2c-device.js';
import { type InputDevice, listInputDevices } from './input-devices.js';
import { devicesIn, type Kernel } from './kernel.js';

/** Something that keeps one kind of device from being used. It matters only to a wiring that needs that kind. */
export interface Problem {
  readonly subject: 'koffi' | 'gpio' | 'i2c' | 'spi' | 'input' | 'serial';
  /** One line, with the cause and the remedy. */
  readonly message: string;
}

export interface LinuxSurvey {
  /** `isHeader` marks the pin header of a Raspberry Pi, which is the default chip. */
  readonly gpioChips: readonly (GpioChip & { readonly isHeader: boolean })[];
  readonly i2cBuses: readonly { readonly path: string; readonly name: string; readonly speedKhz?: number }[];
  readonly spiDevices: readonly { readonly path: string }[];
  readonly inputDevices: readonly InputDevice[];
  readonly problems: readonly Problem[];
}

const TITLES = { gpio: 'GPIO chip', i2c: 'I2C bus', spi: 'SPI device', input: 'input device' };

export function surveyLinux(kernel: Kernel): LinuxSurvey {
  const problems: Problem[] = [];
  const find = (subject: keyof typeof DEVICE_KINDS): string[] => {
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
  const describeChip = (path: string): LinuxSurvey['gpioChips'] => {
    try {
      const chip = readChip(new Claims(kernel, () => {}), path);
      return [{ ...chip, isHeader: HEADER_LABELS.includes(chip.label) }];
    } catch (error) {
      if (kernel.mayUse(path)) problems.push({ subject: 'gpio', message: (error as Error).message });
      return [];
    }
  };
  const describeBus = (path: string): LinuxSurvey['i2cBuses'][number] => ({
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
