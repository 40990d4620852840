import { overlaps } from '@nematic/graphics';
import type { HostNode } from '../tree/host-node.js';
import { paintBox } from './paint-box.js';
import { paintPicture } from './paint-picture.js';
import { paintText } from './paint-text.js';
import type { Pass } from './surface.js';

/** Paints the part of a subtree that lies in the pass's area. `on` is the state of a dot that is drawn. */
export function paintNode(node: HostNode, pass: Pass, on = true): void {
  if (!overlaps(node.extent, pass.area) || (pass.dark && node.props.blink)) return;
  if (node.text) {
    paintText(node, node.text, pass, on);
  } else if (node.kind === 'Picture') {
    paintPicture(node, pass, on);
  } else {
    const inner = node.props.inverse ? !on : on;
    if (overlaps(node.ink, pass.area)) paintBox(node, pass, inner);
    for (const child of node.stacked) paintNode(child, pass, inner);
  }
}
