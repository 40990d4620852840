import { contains } from '@nematic/graphics';
import type { HostNode } from '../tree/host-node.js';
import type { Point } from './gestures.js';

/**
 * The elements under a point, topmost first, down to the first that hides what is beneath it. Its ancestors follow,
 * so that a touch on a child also reaches its parents.
 */
export function hitTest(root: HostNode, { x, y }: Point): HostNode[] {
  const hits: HostNode[] = [];
  const visit = (node: HostNode): boolean => {
    if (!node.yoga || !node.shown) return false;
    const blocked = node.stacked.toReversed().some(visit);
    const inside = contains(node.rect, x, y) && contains(node.clip, x, y);
    if (inside || blocked) hits.push(node);
    return blocked || (inside && Boolean(node.props.opaque || node.props.inverse));
  };
  visit(root);
  return hits;
}
