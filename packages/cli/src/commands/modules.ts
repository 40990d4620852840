import { findModule, listModules, type Module } from '@nematic/display';

export function modules(name?: string): void {
  console.log((name === undefined ? catalogue() : details(findModule(name))).join('\n'));
}

function catalogue(): string[] {
  return [
    ...listModules().map(({ name, description }) => `${name.padEnd(18)}${description}`),
    '',
    'Other sizes are named <controller>-<width>x<height>, in dots or cells. "nematic modules NAME" shows the settings.',
  ];
}

function details({ name, description, settings, connector }: Module): string[] {
  return [
    `${name}: ${description}`,
    '',
    'Settings, with their defaults. Change them with --set name=value, or under "settings" in a wiring file.',
    ...Object.entries(settings).map(([setting, value]) => `  ${setting.padEnd(16)}${JSON.stringify(value)}`),
    ...(connector
      ? ['', 'Connector', ...connector.map((signal, at) => `${String(at + 1).padStart(4)}  ${signal}`)]
      : []),
  ];
}
