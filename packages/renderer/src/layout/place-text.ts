import { intersect, type Rect, type TextLayout, type TextLine } from '@nematic/graphics';
import type { HostNode } from '../tree/host-node.js';
import { nearestCells } from './cells.js';
import type { TextBlock } from './text-block.js';

/** Steps that a marquee rests at each end. */
export const MARQUEE_REST = 3;

export interface PlacedText {
  readonly layout: TextLayout;
  readonly top: number;
  readonly clip: Rect;
  /** Steps that a marquee needs to bring the end into view. 0 if the text fits. */
  readonly overflowSteps: number;
  /** Where a line's pen starts. */
  left(line: TextLine): number;
}

/** Where a text's lines go. Damage and paint both read this, so they cannot disagree. */
export function placeText(node: HostNode, text: TextBlock): PlacedText {
  const { cells, charWidth } = node.stage.display;
  const { align = 'left', wrap } = node.props;
  const room = text.room(node.local.width);
  const layout = text.layout(room);
  const box = cells ? nearestCells(node.rect) : node.rect;
  const unit = cells ? charWidth : 1;

  // A glyph may lean out of its box, so text is cut only where it does not fit.
  let clip = cells ? nearestCells(node.clip) : node.clip;
  if (layout.width > room) clip = intersect(clip, { ...clip, x: box.x, width: room });
  if (layout.height > box.height) clip = intersect(clip, { ...clip, y: box.y, height: box.height });

  const overflowSteps = wrap === 'marquee' ? Math.max(0, Math.ceil((layout.width - room) / charWidth)) : 0;
  const slid = overflowSteps > 0 ? Math.max(0, text.slide - MARQUEE_REST) * charWidth : 0;
  const share = align === 'center' ? 0.5 : align === 'right' ? 1 : 0;
  const left = ({ width }: TextLine): number =>
    box.x + (width > room ? -Math.min(slid, width - room) : Math.floor(((room - width) * share) / unit) * unit);
  return { layout, top: box.y, clip, overflowSteps, left };
}

/** The area that the lines and their glyphs cover. */
export function textInk({ layout, top, clip, left }: PlacedText): Rect {
  let [x0, y0, x1, y1] = [Infinity, top, -Infinity, top + layout.height];
  for (const line of layout.lines) {
    const start = left(line);
    x0 = Math.min(x0, start);
    x1 = Math.max(x1, start + line.width);
    for (const { glyph, x } of line.glyphs) {
      const y = top + line.top + line.ascent - glyph.top;
      x0 = Math.min(x0, start + x + Math.min(0, glyph.left));
      x1 = Math.max(x1, start + x + Math.max(glyph.advance, glyph.left + glyph.bitmap.width));
      y0 = Math.min(y0, y);
      y1 = Math.max(y1, y + glyph.bitmap.height);
    }
  }
  return x0 < x1 ? intersect(clip, { x: x0, y: y0, width: x1 - x0, height: y1 - y0 }) : { ...clip, width: 0 };
}
