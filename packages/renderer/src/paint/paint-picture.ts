import { CELL_HEIGHT, CELL_WIDTH } from '@nematic/display';
import { intersect, overlaps, type Rect } from '@nematic/graphics';
import { forEachCell, nearestCells } from '../layout/cells.js';
import type { HostNode } from '../tree/host-node.js';
import type { Pass } from './surface.js';

/** Where a picture's bitmap lies. */
export function pictureArea({ rect, props, stage }: HostNode): Rect {
  const { x, y } = stage.display.cells && props.alt !== undefined ? nearestCells(rect) : rect;
  return { x, y, width: props.bitmap?.width ?? 0, height: props.bitmap?.height ?? 0 };
}

export function paintPicture(node: HostNode, { surface, area }: Pass, on: boolean): void {
  const { bitmap, mask, alt } = node.props;
  if (!bitmap) return;
  const place = pictureArea(node);
  const clip = intersect(node.ink, area);
  if (mask) surface.draw(mask, place.x, place.y, !on, clip);
  surface.draw(bitmap, place.x, place.y, on, clip);
  if (!alt || !surface.label) return;
  if (!node.stage.display.cells) {
    surface.label(alt, place);
    return;
  }
  const standIns = [...alt.normalize().replace(/\p{Cc}/gu, '')];
  const columns = Math.ceil(place.width / CELL_WIDTH);
  const rows = Math.ceil(place.height / CELL_HEIGHT);
  let at = 0;
  forEachCell({ ...place, width: columns * CELL_WIDTH, height: rows * CELL_HEIGHT }, (x, y) => {
    const text = standIns[at++];
    const cell = { x, y, width: CELL_WIDTH, height: CELL_HEIGHT };
    if (text !== undefined && overlaps(cell, clip)) surface.label?.(text, cell);
  });
}
