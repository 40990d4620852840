import type { Module } from '@nematic/display';
import { builtInFont, type Font, NematicError } from '@nematic/graphics';
import { resolveFont } from './layout/resolve-font.js';
import type { FontChoice } from './props.js';

export type Rotation = 0 | 90 | 180 | 270;

/** The display as an app sees it. */
export interface DisplayInfo {
  /** The module's name. */
  readonly module: string;
  /** The size in dots, after rotation. */
  readonly width: number;
  readonly height: number;
  /** The default font, and its `1ch` and `1lh` in dots. */
  readonly font: Font;
  readonly charWidth: number;
  readonly lineHeight: number;
  /** How many characters of the default font fit across and down. */
  readonly columns: number;
  readonly rows: number;
  /** True on a character module. */
  readonly cells: boolean;
  /** True where the module has a touch panel. */
  readonly touch: boolean;
}

export interface DisplayOptions {
  /** Turns the picture clockwise, on graphic modules. Touch follows. Default 0. */
  readonly rotate?: Rotation;
  /** The default font. Default `'small'`, or `'large'` where both sides have 200 dots or more. */
  readonly font?: FontChoice;
}

const LARGE_FROM = 200;

export function describeDisplay(module: Module, { rotate = 0, font: choice }: DisplayOptions): DisplayInfo {
  const cells = module.cells !== undefined;
  if (![0, 90, 180, 270].includes(rotate)) {
    throw new NematicError(`The display cannot be rotated by ${rotate}. Use 0, 90, 180 or 270.`);
  }
  if (cells && rotate !== 0) {
    throw new NematicError(`${module.name} shows characters, which cannot be rotated. Leave "rotate" out.`);
  }
  const [width, height] = rotate % 180 === 0 ? [module.width, module.height] : [module.height, module.width];
  const usual = builtInFont(cells ? 'cell' : Math.min(width, height) >= LARGE_FROM ? 'large' : 'small');
  const font = choice === undefined ? usual : resolveFont(choice, cells);
  return {
    module: module.name,
    width,
    height,
    font,
    charWidth: font.charWidth,
    lineHeight: font.lineHeight,
    columns: Math.floor(width / font.charWidth),
    rows: Math.floor(height / font.lineHeight),
    cells,
    touch: module.touch === true,
  };
}
