import type { Bitmap, Font, FontName, Rect } from '@nematic/graphics';
import type { ReactNode, Ref } from 'react';
import type { DragEvent, TapEvent } from './input/events.js';
import type { ContainerProps, LayoutProps } from './layout/layout-props.js';

/** A built-in font's name, a loaded font, or several: each supplies the glyphs that those before it lack. */
export type FontChoice = FontName | Font | readonly (FontName | Font)[];

/** What a `ref` on a `Box`, `Text` or `Picture` holds. */
export interface BoxHandle {
  /** Its place on the display, in dots. Up to date in effects and event handlers. */
  readonly rect: Rect;
  /** Negative if this comes before `other` in the JSX, positive if after. For sorting. */
  compareOrder(other: BoxHandle): number;
}

interface ElementProps extends LayoutProps {
  /** Receives the element's handle. Default: none. */
  ref?: Ref<BoxHandle>;
  /** Shows and hides it in turn, by the controller where that is possible. Default `false`. */
  blink?: boolean;
  /** Siblings with a higher number are drawn on top. Default 0. */
  zIndex?: number;
  /** Told its size and its place in its parent when they change, before anything is drawn. Default: none. */
  onLayout?: (rect: Rect) => void;
  /** A tap on it, measured from its own corner. Return `false` to pass the tap on. Default: none. */
  onTap?: (event: TapEvent) => unknown;
  /** A drag that began on it, measured from its own corner. Return `false` to pass the drag on. Default: none. */
  onDrag?: (event: DragEvent) => unknown;
}

export interface BoxProps extends ElementProps, ContainerProps {
  /** Boxes, texts and pictures. Default: none. */
  children?: ReactNode;
  /** Fills the box, and swaps on and off for all that is inside. Default `false`. */
  inverse?: boolean;
  /** Erases what lies beneath. Default `false`. */
  opaque?: boolean;
  /** Default `'solid'`. Naming a style gives a border of 1 dot, unless a width is given. */
  borderStyle?: 'solid' | 'dotted';
  /** Rounds the corners of the border and the fill, in dots. Graphic modules only. Default 0. */
  borderRadius?: number;
  /** Moves the children left by so many dots, with no new layout. Default 0. */
  scrollX?: number;
  /** Moves the children up by so many dots, with no new layout. Default 0. */
  scrollY?: number;
  /** Told after elements were added, removed or reordered anywhere inside. Default: none. */
  onReorder?: () => void;
}

export interface TextProps extends ElementProps {
  /** Strings, numbers and nested `Text`, which may set `font`, `inverse`, `blink` and `cursor`. Default: none. */
  children?: ReactNode;
  /** Default: the display's font. A character module uses only fonts that fit its cells. */
  font?: FontChoice;
  /** Swaps on and off behind the characters. Default `false`. */
  inverse?: boolean;
  /** Default `'left'`. */
  align?: 'left' | 'center' | 'right';
  /** What a line that is too long does: breaks, ends in an ellipsis, is cut, or slides by. Default `'word'`. */
  wrap?: 'word' | 'truncate' | 'clip' | 'marquee';
  /** Underlines the first character, with the hardware cursor on a character module. Default `false`. */
  cursor?: boolean | 'blink';
}

export interface PictureProps extends ElementProps {
  /** The dots, drawn at their own size. Pass a new bitmap to change them. Required. */
  bitmap: Bitmap;
  /** Dots that are on here erase what lies beneath. Default: none, so only the picture's on dots are drawn. */
  mask?: Bitmap;
  /**
   * The text that it stands for. On a character module the picture then lands on cells, and each character stands in
   * for its cell, row by row, when the glyphs run out. Default: none.
   */
  alt?: string;
}

/** The props of any host element, as the stages of the renderer read them. */
export type HostProps = Readonly<BoxProps & TextProps & Partial<PictureProps>>;
