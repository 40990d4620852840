import type { DisplayInfo } from '@nematic/renderer';

/** With fewer lines a title would cost too many of them. */
const TITLE_FROM_LINES = 4;
/** With fewer columns a label and its value do not fit side by side. */
export const ONE_LINE_FROM_COLUMNS = 12;

/** Lines this high are cells of a controller's text layer, and cost far fewer writes if they keep to its grid. */
export const GRID_LINE = 16;

/** The room that a menu has, and the form that follows from it. Lengths are in dots. */
export interface Geometry {
  readonly display: DisplayInfo;
  readonly width: number;
  readonly height: number;
  readonly columns: number;
  readonly lines: number;
  readonly rowHeight: number;
  /** A label and its value take a line each. */
  readonly stacked: boolean;
  readonly titleFits: boolean;
}

export function describeRoom(display: DisplayInfo, width: number, height: number, rowHeight = 0): Geometry {
  const { charWidth, lineHeight, cells } = display;
  const columns = Math.max(1, Math.floor(width / charWidth));
  const lines = Math.max(1, Math.floor(height / lineHeight));
  const stacked = columns < ONE_LINE_FROM_COLUMNS && lines > 1;
  return {
    display,
    width: cells ? columns * charWidth : width,
    height: cells ? lines * lineHeight : height,
    columns,
    lines,
    rowHeight: Math.max(lineHeight * (stacked ? 2 : 1), cells ? 0 : rowHeight),
    stacked,
    titleFits: lines >= TITLE_FROM_LINES + (stacked ? 1 : 0),
  };
}

/**
 * The heights, greatest first, that rows may take on a page with room to spare: for a finger, or to keep a small font's
 * lines clear of the highlight. A page that scrolls keeps to whole lines, which the controllers move most cheaply.
 */
export function roomyRowHeights({ stacked, display: { lineHeight, cells, touch } }: Geometry): number[] {
  if (cells || stacked) return [];
  if (touch) return [2 * lineHeight];
  return lineHeight < GRID_LINE ? [lineHeight + 3, lineHeight + 1] : [];
}

/** The gap above the rows that puts their centred text back on the 8x16 grid, which a controller may have. */
export function gapAbove({ rowHeight, stacked, display: { lineHeight } }: Geometry): number {
  return lineHeight >= GRID_LINE && !stacked && rowHeight % (2 * lineHeight) === 0 ? lineHeight / 2 : 0;
}

/**
 * The dots that a highlight takes from the row above. A small font's capitals start at the very top of their line, and
 * would run into the background.
 */
export function headroom({ rowHeight, stacked, display: { lineHeight, cells } }: Geometry): number {
  return !cells && lineHeight < GRID_LINE && (stacked || rowHeight === lineHeight) ? 1 : 0;
}

/** The height of the whole rows that fit below the title, if there is one. */
export function viewHeight(geometry: Geometry, titled: boolean): number {
  const { height, rowHeight, display } = geometry;
  const room = Math.max(0, height - (titled ? display.lineHeight : 0) - gapAbove(geometry));
  return room < rowHeight ? room : room - (room % rowHeight);
}
