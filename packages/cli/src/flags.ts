import { InvalidArgumentError, Option } from 'commander';

export interface ModuleFlags {
  readonly module?: string;
  readonly set?: Readonly<Record<string, string>>;
}

export interface AppFlags extends ModuleFlags {
  readonly rotate?: 0 | 90 | 180 | 270;
}

export interface DeviceFlags extends AppFlags {
  readonly wiring?: string;
  readonly heal: boolean;
}

export const moduleFlag = (): Option =>
  new Option('-m, --module <name>', 'a name from "nematic modules", or a source file that exports a driver');

export const wiringFlag = (): Option => new Option('-w, --wiring <file>', 'a wiring file, to drive a real panel');

export const healFlag = (): Option =>
  new Option('--no-heal', 'leaves a real panel alone while its picture stands still');

export const setFlag = (): Option =>
  new Option('--set <name=value>', 'changes a setting of the module, such as rom=A02; may be repeated').argParser(
    (pair: string, earlier: Record<string, string> | undefined) => {
      const [, name, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
      if (name === undefined) throw new InvalidArgumentError('Write it as name=value.');
      return { ...earlier, [name.trim()]: value };
    },
  );

export const rotateFlag = (): Option =>
  new Option('--rotate <degrees>', 'turns the picture clockwise: 0, 90, 180 or 270').argParser((text) => {
    if (!['0', '90', '180', '270'].includes(text)) throw new InvalidArgumentError('Use 0, 90, 180 or 270.');
    return Number(text);
  });

export const portFlag = (): Option =>
  new Option('-p, --port <number>', 'the port to listen on; 0 takes any that is free').argParser((text) => {
    if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Use a number from 0 to 65535.');
    return Number(text);
  });
