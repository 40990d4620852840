import { findModule, type Module, type ModulePlugin, type Setting, withSettings } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { createEmulator } from '@nematic/emulator';
import { NematicError } from '@nematic/graphics';

export interface ModuleOptions {
  /** A name from `nematic modules`, a module's data, or a module with a driver of its own. Required. */
  readonly module: string | Module | ModulePlugin;
  /** Changes to the module's settings, such as `{ rom: 'A02' }`. Default: none. */
  readonly settings?: Readonly<Record<string, Setting>>;
}

export function resolveModule(options: ModuleOptions): ModulePlugin {
  const given = typeof options?.module === 'string' ? findModule(options.module) : options?.module;
  if (!given) throw new NematicError('No module was named. Pass one, such as { module: "hd44780-16x2" }.');
  const plugin = 'createDriver' in given ? given : { module: given, createDriver, createEmulator };
  return { ...plugin, module: withSettings(plugin.module, options.settings) };
}
