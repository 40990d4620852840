import { NematicError } from '@nematic/graphics';
import type { Module } from './module.js';
import { hd44780 } from './modules/hd44780.js';
import { ks0108 } from './modules/ks0108.js';
import { sh1106, ssd1306, st7565 } from './modules/page-chips.js';
import { s1d13700 } from './modules/s1d13700.js';
import { st7920 } from './modules/st7920.js';
import { suggest } from './suggest.js';

const FAMILIES = [ks0108, hd44780, s1d13700, ssd1306, sh1106, st7565, st7920];
const PARTS = FAMILIES.flatMap((family) => family.parts);

/** The named parts, then each controller's usual sizes. */
export function listModules(): Module[] {
  return [
    ...PARTS,
    ...FAMILIES.flatMap(({ controller, sizes }) => sizes.map((size) => findModule(`${controller}-${size}`))),
  ];
}

/** The module with a part's name, or named `<controller>-<width>x<height>`. Letter case does not matter. */
export function findModule(name: string): Module {
  const wanted = name.trim().toLowerCase();
  const [, controller, width, height] = /^(\w+)-(\d+)[x×](\d+)$/.exec(wanted) ?? [];
  const module =
    PARTS.find((part) => part.name === wanted) ??
    FAMILIES.find((family) => family.controller === controller)?.sized(Number(width), Number(height));
  if (module) return module;
  const names = listModules().map((known) => known.name);
  throw new NematicError(
    `Unknown module ${JSON.stringify(name)}. ${suggest(wanted, names)} "nematic modules" lists them.`,
  );
}
