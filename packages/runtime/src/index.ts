export type { DeviceEvent } from '@nematic/display';
export { Bitmap, type Font, NematicError, type Rect } from '@nematic/graphics';
export type { Wiring } from '@nematic/hardware';
export {
  Box,
  type BoxHandle,
  type BoxProps,
  DisplayControl,
  type DisplayControlProps,
  type DisplayInfo,
  type DragEvent,
  FocusScope,
  type FocusScopeProps,
  type FontChoice,
  type InputEvent,
  type Key,
  type LayoutProps,
  type Length,
  Overlay,
  type OverlayProps,
  Picture,
  type PictureProps,
  type TapEvent,
  Text,
  type TextProps,
  useDisplay,
  useFocus,
  useFocusWithin,
  useInput,
  useLength,
} from '@nematic/renderer';
export * from '@nematic/widgets';
export { Image, type ImageProps } from './Image.js';
export { type LoadFontOptions, loadFont } from './load-font.js';
export { type RenderOptions, type RunningApp, render } from './render.js';
export { type PersistentStateOptions, usePersistentState } from './settings-file/use-persistent-state.js';
