import type { Bitmap, Rect } from '@nematic/graphics';

/** What the tree is painted on: dots, or a record of the text. Callers keep `area` within what they may touch. */
export interface Surface {
  /** Paints an area, hiding what was there. */
  cover(area: Rect, on: boolean): void;
  draw(bitmap: Bitmap, x: number, y: number, on: boolean, clip: Rect): void;
  /**
   * Notes the text that an area stands for. `glyph` is given where the area holds that character's own dots, with
   * the corner that they were drawn at.
   */
  label?(text: string, area: Rect, glyph?: { bitmap: Bitmap; x: number; y: number }): void;
  /** Takes over from the drawn underline, where there is a hardware cursor. */
  cursor?(x: number, y: number, blink: boolean): void;
}

export function dotSurface(picture: Bitmap): Surface {
  return {
    cover: (area, on) => picture.fill(area, on ? 'on' : 'off'),
    draw: (bitmap, x, y, on, clip) => picture.draw(bitmap, x, y, on ? 'on' : 'off', clip),
  };
}

/** One walk over the tree. */
export interface Pass {
  readonly surface: Surface;
  readonly area: Rect;
  /** Blinking things are left out. */
  readonly dark: boolean;
}
