import type { DisplayInfo } from '../display-info.js';
import type { HostProps } from '../props.js';

/** Widths in dots: left, top, right, bottom, which is the order of Yoga's edges. */
export type Border = readonly [number, number, number, number];

/** The room that a box's border takes, or undefined if it has none. */
export function borderOf(props: HostProps, display: DisplayInfo): Border | undefined {
  const all = props.borderWidth ?? (props.borderStyle ? 1 : 0);
  const sides = [props.borderLeftWidth, props.borderTopWidth, props.borderRightWidth, props.borderBottomWidth];
  const [left, top, right, bottom] = sides.map((side) => Math.max(0, Math.round(side ?? all) || 0));
  if (left + top + right + bottom === 0) return undefined;
  if (!display.cells) return [left, top, right, bottom];
  // With two rows or fewer, lines above and below would leave no room for what they frame.
  const row = display.rows > 2 ? display.lineHeight : 0;
  return [left && display.charWidth, top && row, right && display.charWidth, bottom && row];
}
