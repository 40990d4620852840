import type { Length } from './length.js';

type Size = Length | `${number}%`;
type Margin = Size | 'auto';
type Alignment = 'flex-start' | 'center' | 'flex-end' | 'stretch' | 'baseline';
type Spread = 'space-between' | 'space-around' | 'space-evenly';

/** How an element sits in its parent: Yoga's flexbox properties. */
export interface LayoutProps {
  /** Default `'auto'`. */
  width?: Size | 'auto';
  /** Default `'auto'`. */
  height?: Size | 'auto';
  /** Default: none. */
  minWidth?: Size;
  /** Default: none. */
  minHeight?: Size;
  /** Default: none. */
  maxWidth?: Size;
  /** Default: none. */
  maxHeight?: Size;
  /** Width over height. Default: none. */
  aspectRatio?: number;
  /** Whether sizes include the padding and border. Default `'border-box'`. */
  boxSizing?: 'border-box' | 'content-box';
  /** Takes this share of the room, whatever its content. Default: none. */
  flex?: number;
  /** Default 0. */
  flexGrow?: number;
  /** Default 0, but 1 for a `Text` in a row. */
  flexShrink?: number;
  /** Default `'auto'`. */
  flexBasis?: Size | 'auto';
  /** Default `'auto'`: the parent's `alignItems`. */
  alignSelf?: Alignment | 'auto';
  /** Default `'flex'`. */
  display?: 'flex' | 'none' | 'contents';
  /** Default `'relative'`. */
  position?: 'relative' | 'absolute' | 'static';
  /** All four offsets. Default: none. */
  inset?: Size;
  /** Default: none. */
  left?: Size;
  /** Default: none. */
  top?: Size;
  /** Default: none. */
  right?: Size;
  /** Default: none. */
  bottom?: Size;
  /** Default 0. */
  margin?: Margin;
  /** Left and right. Default: `margin`. */
  marginX?: Margin;
  /** Top and bottom. Default: `margin`. */
  marginY?: Margin;
  /** Default: `marginX`. */
  marginLeft?: Margin;
  /** Default: `marginY`. */
  marginTop?: Margin;
  /** Default: `marginX`. */
  marginRight?: Margin;
  /** Default: `marginY`. */
  marginBottom?: Margin;
}

/** How a box arranges its children: Yoga's flexbox properties. */
export interface ContainerProps {
  /** Default `'column'`. */
  flexDirection?: 'row' | 'column' | 'row-reverse' | 'column-reverse';
  /** Default `'nowrap'`. */
  flexWrap?: 'nowrap' | 'wrap' | 'wrap-reverse';
  /** Default `'flex-start'`. */
  justifyContent?: 'flex-start' | 'center' | 'flex-end' | Spread;
  /** Default `'stretch'`. */
  alignItems?: Alignment;
  /** Default `'flex-start'`. */
  alignContent?: Exclude<Alignment, 'baseline'> | Spread;
  /** The order of a row. Default `'inherit'`. */
  direction?: 'inherit' | 'ltr' | 'rtl';
  /** `'hidden'` and `'scroll'` cut the children at the border. Default `'visible'`. */
  overflow?: 'visible' | 'hidden' | 'scroll';
  /** Default 0. */
  gap?: Size;
  /** Default: `gap`. */
  rowGap?: Size;
  /** Default: `gap`. */
  columnGap?: Size;
  /** Default 0. */
  padding?: Size;
  /** Left and right. Default: `padding`. */
  paddingX?: Size;
  /** Top and bottom. Default: `padding`. */
  paddingY?: Size;
  /** Default: `paddingX`. */
  paddingLeft?: Size;
  /** Default: `paddingY`. */
  paddingTop?: Size;
  /** Default: `paddingX`. */
  paddingRight?: Size;
  /** Default: `paddingY`. */
  paddingBottom?: Size;
  /** In dots. On a character module a border takes a whole cell. Default 0. */
  borderWidth?: number;
  /** Default: `borderWidth`. */
  borderLeftWidth?: number;
  /** Default: `borderWidth`. */
  borderTopWidth?: number;
  /** Default: `borderWidth`. */
  borderRightWidth?: number;
  /** Default: `borderWidth`. */
  borderBottomWidth?: number;
}
