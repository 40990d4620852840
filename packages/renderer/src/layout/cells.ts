import { CELL_HEIGHT, CELL_WIDTH } from '@nematic/display';
import type { Rect } from '@nematic/graphics';

/** Moves each edge to the nearest cell boundary. */
export function nearestCells({ x, y, width, height }: Rect): Rect {
  const left = Math.round(x / CELL_WIDTH) * CELL_WIDTH;
  const top = Math.round(y / CELL_HEIGHT) * CELL_HEIGHT;
  const right = Math.round((x + width) / CELL_WIDTH) * CELL_WIDTH;
  return { x: left, y: top, width: right - left, height: Math.round((y + height) / CELL_HEIGHT) * CELL_HEIGHT - top };
}

/** Calls `visit` with the corner of each whole cell in `area`. */
export function forEachCell(area: Rect, visit: (x: number, y: number) => void): void {
  const first = Math.ceil(area.x / CELL_WIDTH) * CELL_WIDTH;
  for (
    let y = Math.ceil(area.y / CELL_HEIGHT) * CELL_HEIGHT;
    y + CELL_HEIGHT <= area.y + area.height;
    y += CELL_HEIGHT
  ) {
    for (let x = first; x + CELL_WIDTH <= area.x + area.width; x += CELL_WIDTH) visit(x, y);
  }
}
