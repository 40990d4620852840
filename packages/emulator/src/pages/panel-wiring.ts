import { choiceSetting, flagSetting, type Module } from '@nematic/display';

/** How a chip's segment and common outputs reach the glass. */
export interface PanelWiring {
  /** The segment output behind each column of dots, from the left. */
  readonly segments: readonly number[];
  /** The common pad behind each row of dots, from the top. */
  readonly pads: readonly number[];
}

const PADS_A_SIDE = 32;

/** The pad that carries a common signal. In the alternative layout, neighbours leave on opposite sides of the chip. */
export function padOf(common: number, alternative: boolean): number {
  return alternative ? (common >> 1) + (common & 1) * PADS_A_SIDE : common;
}

/** The inverse of `padOf`. */
export function commonOf(pad: number, alternative: boolean): number {
  return alternative ? (pad % PADS_A_SIDE) * 2 + Math.floor(pad / PADS_A_SIDE) : pad;
}

/** The glass on which the module's own settings give an upright picture. */
export function panelWiring(module: Module, segmentCount: number): PanelWiring {
  const { width, height } = module;
  const offsets = Array.from({ length: segmentCount - width + 1 }, (_, offset) => offset);
  const offset = choiceSetting(module, 'columnOffset', offsets);
  const mirrorX = flagSetting(module, 'mirrorX');
  const mirrorY = flagSetting(module, 'mirrorY');
  const alternative =
    'comPins' in module.settings && choiceSetting(module, 'comPins', ['sequential', 'alternative']) === 'alternative';
  return {
    segments: Array.from({ length: width }, (_, x) => (mirrorX ? segmentCount - 1 - offset - x : offset + x)),
    pads: Array.from({ length: height }, (_, y) => padOf(mirrorY ? height - 1 - y : y, alternative)),
  };
}
