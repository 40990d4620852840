import { NematicError } from '@nematic/graphics';
import type { Module, Setting } from './module.js';
import { suggest } from './suggest.js';

/** The module with some settings changed. Names match in any letter case, and text stands for a number or a flag. */
export function withSettings(module: Module, changes: Readonly<Record<string, Setting>> = {}): Module {
  const settings = { ...module.settings };
  const names = Object.keys(settings);
  for (const [given, value] of Object.entries(changes)) {
    const name = names.find((known) => known.toLowerCase() === given.toLowerCase());
    if (name === undefined) {
      const list = names.length > 0 ? ` It has ${names.join(', ')}.` : '';
      throw new NematicError(`${module.name} has no setting ${JSON.stringify(given)}. ${suggest(given, names)}${list}`);
    }
    settings[name] = coerce(value, settings[name]);
  }
  return { ...module, settings };
}

function coerce(value: Setting, like: Setting | undefined): Setting {
  if (typeof value !== 'string') return value;
  if (typeof like === 'number' && value.trim() !== '' && !Number.isNaN(Number(value))) return Number(value);
  if (typeof like === 'boolean' && /^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  return value;
}

function refuse(module: Module, name: string, wanted: string): never {
  const value = JSON.stringify(module.settings[name]);
  throw new NematicError(`The setting "${name}" of ${module.name} is ${value}. Make it ${wanted}.`);
}

export function numberSetting(module: Module, name: string, min: number, max: number): number {
  const value = module.settings[name];
  if (typeof value === 'number' && value >= min && value <= max) return value;
  return refuse(module, name, `a number from ${min} to ${max}`);
}

export function choiceSetting<const Choice extends Setting>(
  module: Module,
  name: string,
  choices: readonly Choice[],
): Choice {
  const value = String(module.settings[name]).toLowerCase();
  const choice = choices.find((known) => String(known).toLowerCase() === value);
  return choice ?? refuse(module, name, `one of ${choices.join(', ')}`);
}

export function flagSetting(module: Module, name: string): boolean {
  return choiceSetting(module, name, [true, false]);
}
