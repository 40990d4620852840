import { CELL_HEIGHT, CELL_WIDTH } from '@nematic/display';
import { intersect, isEmpty, type Rect } from '@nematic/graphics';
import type { Border } from '../layout/border.js';
import { forEachCell, nearestCells } from '../layout/cells.js';
import type { HostNode } from '../tree/host-node.js';
import type { Pass, Surface } from './surface.js';

/** Paints a box's fill and border. `on` is the state of a dot drawn inside it. */
export function paintBox(node: HostNode, { surface, area }: Pass, on: boolean): void {
  const { rect, props, border } = node;
  const { cells } = node.stage.display;
  const clip = intersect(node.ink, area);
  const radius = cells
    ? 0
    : Math.max(0, Math.floor(Math.min(props.borderRadius || 0, rect.width / 2, rect.height / 2)));
  const span = (y: number, from: number, to: number): Rect =>
    intersect({ x: from, y, width: to - from, height: 1 }, clip);

  if (props.inverse || props.opaque) {
    surface.cover(intersect({ ...rect, y: rect.y + radius, height: rect.height - 2 * radius }, clip), !on);
    for (let y = clip.y; radius > 0 && y < clip.y + clip.height; y++)
      surface.cover(span(y, ...rowOf(rect, radius, y)), !on);
  }
  if (!border) return;
  if (cells) {
    paintCellBorder(nearestCells(rect), border, clip, surface, on);
    return;
  }
  const [left, top, right, bottom] = border;
  const hole = {
    x: rect.x + left,
    y: rect.y + top,
    width: rect.width - left - right,
    height: rect.height - top - bottom,
  };
  const holeRadius = Math.max(0, radius - Math.max(...border));
  const stroke = (line: Rect): void => {
    if (props.borderStyle !== 'dotted') {
      surface.cover(line, on);
      return;
    }
    for (let x = line.x + ((line.x + line.y) & 1); x < line.x + line.width; x += 2)
      surface.cover({ ...line, x, width: 1 }, on);
  };
  for (let y = clip.y; y < clip.y + clip.height; y++) {
    const [from, to] = rowOf(rect, radius, y);
    const [holeFrom, holeTo] =
      y < hole.y || y >= hole.y + hole.height || isEmpty(hole) ? [to, to] : rowOf(hole, holeRadius, y);
    stroke(span(y, from, holeFrom));
    stroke(span(y, holeTo, to));
  }
}

/** Where a row of a rounded rectangle starts and ends. */
function rowOf(rect: Rect, radius: number, y: number): [number, number] {
  const depth = radius - Math.min(y - rect.y, rect.y + rect.height - 1 - y);
  const inset = depth > 0 ? Math.ceil(radius - 0.25 - Math.sqrt(Math.max(0, radius ** 2 - (depth - 0.5) ** 2))) : 0;
  return [rect.x + inset, rect.x + rect.width - inset];
}

/** Lines through the middle of the outer cells. Each cell is labelled with its nearest ASCII form. */
function paintCellBorder(
  box: Rect,
  [left, top, right, bottom]: Border,
  clip: Rect,
  surface: Surface,
  on: boolean,
): void {
  const x0 = box.x + (left && 2);
  const y0 = box.y + (top && 3);
  const x1 = box.x + box.width - 1 - (right && 2);
  const y1 = box.y + box.height - 1 - (bottom && 4);
  const across = { x: x0, width: x1 - x0 + 1, height: 1 };
  const down = { y: y0, height: y1 - y0 + 1, width: 1 };
  const lines = [
    left && { ...down, x: x0 },
    top && { ...across, y: y0 },
    right && { ...down, x: x1 },
    bottom && { ...across, y: y1 },
  ];
  for (const line of lines) if (line) surface.cover(intersect(line, clip), on);
  forEachCell(intersect(box, clip), (x, y) => {
    const upright = (left && x === box.x) || (right && x + CELL_WIDTH === box.x + box.width);
    const level = (top && y === box.y) || (bottom && y + CELL_HEIGHT === box.y + box.height);
    if (upright || level)
      surface.label?.(upright ? (level ? '+' : '|') : '-', { x, y, width: CELL_WIDTH, height: CELL_HEIGHT });
  });
}
