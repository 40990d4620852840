import type { Bitmap, Rect } from '@nematic/graphics';
import type { Rotation } from '../display-info.js';

type Size = { readonly width: number; readonly height: number };

/** Where an area goes when a picture of `size` is turned clockwise. */
export function rotateRect({ x, y, width, height }: Rect, size: Size, rotation: number): Rect {
  if (rotation === 90) return { x: size.height - y - height, y: x, width: height, height: width };
  if (rotation === 180) return { x: size.width - x - width, y: size.height - y - height, width, height };
  if (rotation === 270) return { x: y, y: size.width - x - width, width: height, height: width };
  return { x, y, width, height };
}

/** Copies an area of `source` to its turned place in `target`. */
export function rotateInto(target: Bitmap, source: Bitmap, area: Rect, rotation: Exclude<Rotation, 0>): void {
  const lastX = source.width - 1;
  const lastY = source.height - 1;
  target.fill(rotateRect(area, source, rotation), 'off');
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      if (!source.get(x, y)) continue;
      if (rotation === 90) target.set(lastY - y, x);
      else if (rotation === 180) target.set(lastX - x, lastY - y);
      else target.set(y, lastX - x);
    }
  }
}
