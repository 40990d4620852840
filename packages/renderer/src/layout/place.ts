import { intersect, type Rect, union } from '@nematic/graphics';
import { pictureArea } from '../paint/paint-picture.js';
import { type HostNode, NOWHERE } from '../tree/host-node.js';
import { placeText, textInk } from './place-text.js';

/**
 * Turns Yoga's results into places on the display, and records the damage. It enters only subtrees that changed,
 * were laid out again or have moved.
 */
export function place(node: HostNode, originX: number, originY: number, clip: Rect, parentLaidOut: boolean): void {
  const { yoga, stage, props } = node;
  if (!yoga) return;
  if (!node.shown) {
    withdraw(node);
    return;
  }
  const fresh = Number.isNaN(node.originX);
  const laidOut = fresh || (parentLaidOut && yoga.hasNewLayout());
  const shifted = originX !== node.originX || originY !== node.originY || !sameRect(clip, node.clip);
  if (!laidOut && !shifted && !node.stale) return;

  const oldWidth = node.local.width;
  if (laidOut) {
    const { left, top, width, height } = yoga.getComputedLayout();
    node.local = { x: left || 0, y: top || 0, width: width || 0, height: height || 0 };
    yoga.markLayoutSeen();
  }
  const x = originX + node.local.x;
  const y = originY + node.local.y;
  const rect = toWholeDots(x, y, node.local);
  const moved = !sameRect(rect, node.rect) || !sameRect(clip, node.clip) || oldWidth !== node.local.width;
  node.originX = originX;
  node.originY = originY;
  node.clip = clip;
  node.rect = rect;
  if (props.onLayout) report(node);

  if (moved || node.dirty) {
    stage.damage.add(node.dirty ? node.extent : node.ink);
    node.ink = inkOf(node);
    stage.damage.add(node.ink);
    stage.track(node);
  }
  let extent = node.ink;
  if (node.kind === 'Box') {
    const inner = childClip(node);
    const left = x - Math.round(props.scrollX || 0);
    const top = y - Math.round(props.scrollY || 0);
    for (const child of node.children) {
      place(child, left, top, inner, laidOut);
      extent = union(extent, child.extent);
    }
  }
  node.extent = extent;
  if (node.dirty) stage.damage.add(extent);
  node.dirty = false;
  node.stale = false;
}

/** Takes a hidden subtree off the display. */
function withdraw(node: HostNode): void {
  if (Number.isNaN(node.originX)) return;
  node.stage.damage.add(node.extent);
  node.stage.untrack(node);
  node.originX = Number.NaN;
  node.rect = NOWHERE;
  node.ink = NOWHERE;
  node.extent = NOWHERE;
  node.dirty = true;
  node.children.forEach(withdraw);
}

function inkOf(node: HostNode): Rect {
  if (node.text) return textInk(placeText(node, node.text));
  if (node.kind === 'Picture') return intersect(pictureArea(node), node.clip);
  return node.border || node.props.inverse || node.props.opaque ? intersect(node.rect, node.clip) : NOWHERE;
}

function childClip({ props, rect, clip, border }: HostNode): Rect {
  if ((props.overflow ?? 'visible') === 'visible') return clip;
  const [left, top, right, bottom] = border ?? [0, 0, 0, 0];
  const inside = {
    x: rect.x + left,
    y: rect.y + top,
    width: rect.width - left - right,
    height: rect.height - top - bottom,
  };
  return intersect(inside, clip);
}

function report(node: HostNode): void {
  const rect = { ...node.rect, x: Math.round(node.local.x), y: Math.round(node.local.y) };
  if (node.reported && sameRect(rect, node.reported)) return;
  node.reported = rect;
  node.stage.laidOut.add(node);
}

/** Both edges are rounded, so that neighbours neither overlap nor leave a gap. */
function toWholeDots(left: number, top: number, { width, height }: Rect): Rect {
  const x = Math.round(left);
  const y = Math.round(top);
  return { x, y, width: Math.round(left + width) - x, height: Math.round(top + height) - y };
}

function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}
