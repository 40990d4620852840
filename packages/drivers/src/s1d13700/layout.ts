import { choiceSetting, type Module, numberSetting } from '@nematic/display';

export const RAM_SIZE = 0x8000;
/** A tile is one byte wide and this many lines high: the largest CGRAM glyph. */
export const TILE_LINES = 16;
export const GLYPH_SLOTS = 256;
/** With M0 = 1 the font must start at 0000, so the text area follows it. */
export const TEXT_FROM = GLYPH_SLOTS * TILE_LINES;
export const TEXT_TO = 0x2000;

/** TC/R must exceed C/R by this much. */
const LINE_BLANKING = 4;

/**
 * A module's geometry, settings and memory map. Layer 2 is always graphics. Layer 1 is text, or with `layers` set to
 * `graphics` a bitmap at 0000 that is shown only while something flashes.
 */
export interface Layout {
  /** Bytes in a line, which is also cells in a row, and AP. */
  readonly stride: number;
  readonly lines: number;
  /** The bytes of a picture. */
  readonly size: number;
  /** Rows of tiles. The panel may cut the last one short. */
  readonly rows: number;
  readonly cells: number;
  readonly usesText: boolean;
  /** Layer 2 moves between this address and the end of RAM. */
  readonly graphicsFrom: number;
  readonly flash: 'safe' | 'always' | 'never';
  readonly tcr: number;
  readonly waitUs: number;
  readonly wakeUs: number;
}

export function layoutOf(module: Module): Layout {
  const stride = module.width / 8;
  const size = stride * module.height;
  const rows = Math.ceil(module.height / TILE_LINES);
  const usesText = choiceSetting(module, 'layers', ['mixed', 'graphics']) === 'mixed';
  return {
    stride,
    lines: module.height,
    size,
    rows,
    cells: rows * stride,
    usesText,
    graphicsFrom: usesText ? TEXT_TO : size,
    flash: choiceSetting(module, 'flash', ['safe', 'always', 'never']),
    tcr: Math.ceil(numberSetting(module, 'tcr', stride - 1 + LINE_BLANKING, 0xff)),
    waitUs: numberSetting(module, 'waitUs', 0, 10_000),
    wakeUs: numberSetting(module, 'wakeUs', 0, 100_000),
  };
}
