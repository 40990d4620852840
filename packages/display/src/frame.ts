import type { Bitmap, Rect } from '@nematic/graphics';

/** A cell of a character module is 5x8 dots, and its picture has no gaps between cells. */
export const CELL_WIDTH = 5;
export const CELL_HEIGHT = 8;

/** What a cell of a character module stands for. */
export interface CellHint {
  /** One grapheme, composed. */
  readonly text: string;
  /**
   * True if the cell is that character and no more, so that the ROM's own form of it may be shown. When false
   * (inverse text, an icon) the dots count, and `text` is the stand-in for when they cannot be shown.
   */
  readonly plain: boolean;
}

/** What the panel should show. Its owner reuses the buffers, so a driver copies what it keeps. */
export interface Frame {
  readonly picture: Bitmap;
  /** Outside this area `picture` equals that of the frame before. Absent: anything may have changed. */
  readonly damage?: Rect;
  /** Character modules: a hint for each cell, row by row. */
  readonly cells?: readonly (CellHint | undefined)[];
  /** Present when something blinks: the picture while the blinking parts are hidden. */
  readonly dark?: Bitmap;
  /** Character modules: the hints that go with `dark`. */
  readonly darkCells?: readonly (CellHint | undefined)[];
  /** Character modules: where the hardware cursor is. Absent: hidden. */
  readonly cursor?: { readonly column: number; readonly row: number; readonly blink: boolean };
  /** From 0 to 1, on controllers that set it. Absent: the module's own. */
  readonly contrast?: number;
  /** The panel shows nothing and saves what power it can. */
  readonly sleep?: boolean;
}
