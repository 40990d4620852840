import type { DeviceSurvey } from '@nematic/hardware';

export function describeDevices({
  gpioChips,
  i2cBuses,
  spiDevices,
  serialPorts,
  inputDevices,
  problems,
}: DeviceSurvey): string[] {
  const section = (title: string, rows: (string | false | undefined)[][]): string[] => [
    title,
    ...(rows.length > 0 ? rows : [['none']]).map((row) => `  ${row.filter(Boolean).join('  ')}`),
  ];
  return [
    ...section(
      'GPIO chips',
      gpioChips.map(({ path, label, lines, isHeader }) => [
        path,
        label,
        `${lines} lines`,
        isHeader && '(the pin header)',
      ]),
    ),
    ...section(
      'I2C buses',
      i2cBuses.map(({ path, name, speedKhz }) => [path, name, speedKhz !== undefined && `${speedKhz} kHz`]),
    ),
    ...section(
      'SPI devices',
      spiDevices.map(({ path }) => [path]),
    ),
    ...section(
      'Serial ports',
      serialPorts.map(({ path, description, likely }) => [path, description, likely && '(may be the bridge)']),
    ),
    ...section(
      'Input devices',
      inputDevices.map(({ path, name }) => [path, name]),
    ),
    ...(problems.length > 0
      ? section(
          'If your wiring needs one of these',
          problems.map(({ message }) => [message]),
        )
      : []),
  ];
}
