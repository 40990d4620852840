import { findModule } from '@nematic/display';
import { glassPng } from '@nematic/studio';
import { Menu } from 'nematic';
import { type KeyStep, renderTest } from 'nematic/testing';
import { type ComponentType, createElement } from 'react';

/** One row of the gallery. */
export interface Specimen {
  /** The start of its pictures' file names. */
  readonly id: string;
  /** The exports that it shows. */
  readonly names: readonly string[];
  readonly caption: string;
  readonly Show: ComponentType<never>;
  readonly props?: object;
  /** `Show` is an item, and needs a menu around it. */
  readonly inMenu?: boolean;
  readonly keys?: readonly KeyStep[];
}

export interface Section {
  readonly title: string;
  /** The page of the manual that describes it. */
  readonly page: string;
  readonly modules: readonly string[];
  readonly specimens: readonly Specimen[];
}

export const CELLS_AND_DOTS = ['hd44780-20x4', 'pg12864wrm'];

/** A picture's path, from `docs/`. */
export function picturePath(id: string, module: string): string {
  return `images/gallery/${id}-${module}.png`;
}

/** A PNG of the emulated glass. A picture with stand-ins for missing glyphs would mislead, so it is refused. */
export async function photograph(
  { id, Show, props, inMenu, keys = [] }: Specimen,
  module: string,
): Promise<Uint8Array> {
  const shown = createElement(Show as ComponentType, props);
  const screen = await renderTest(inMenu ? createElement(Menu, { title: 'Kiln' }, shown) : shown, { module });
  await screen.press(...keys);
  const png = glassPng(findModule(module), screen.picture(), { lit: screen.backlight });
  await screen.unmount();
  if (screen.warnings.length > 0) throw new Error(`"${id}" does not fit ${module}: ${screen.warnings[0]}`);
  return png;
}
