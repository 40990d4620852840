import { CELL_HEIGHT, CELL_WIDTH, type Module } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';

/** The dots that a list of writes changed. A character module is written by the cell, so there it is whole cells. */
export function rewrittenDots({ cells }: Module, before: Bitmap, after: Bitmap): Bitmap {
  const changed = before.clone();
  changed.draw(after, 0, 0, 'invert');
  if (!cells) return changed;
  for (let y = 0; y < changed.height; y++) {
    for (let x = 0; x < changed.width; x++) {
      if (!changed.get(x, y)) continue;
      changed.fill({ x: x - (x % CELL_WIDTH), y: y - (y % CELL_HEIGHT), width: CELL_WIDTH, height: CELL_HEIGHT });
    }
  }
  return changed;
}
