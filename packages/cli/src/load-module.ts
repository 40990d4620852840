import type { Module, ModulePlugin } from '@nematic/display';
import { NematicError } from '@nematic/graphics';
import { resolveModule } from '@nematic/runtime/host';
import type { ModuleFlags } from './flags.js';

export function namesFile(module: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(module);
}

/** The module that `--module` and `--set` describe. */
export async function loadModule({ module = '', set }: ModuleFlags): Promise<ModulePlugin> {
  if (!namesFile(module)) return resolveModule({ module, settings: set });
  const { importSource } = await import('@nematic/studio');
  const given = (await importSource(module)).default as Partial<Module & ModulePlugin> | undefined;
  if (!(given?.controller ?? (given?.module && given.createDriver && given.createEmulator))) {
    throw new NematicError(`${module} exports no module. Export { module, createDriver, createEmulator } by default.`);
  }
  return resolveModule({ module: given as Module | ModulePlugin, settings: set });
}
