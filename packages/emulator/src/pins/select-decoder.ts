import { choiceSetting, flagSetting, type Module } from '@nematic/display';
import { type Level, SELECT_SIGNALS, type Signal } from './signals.js';

/** Gives the mask of the chips that listen at these levels. */
export type SelectDecoder = (levels: Readonly<Record<Signal, Level>>) => number;

/**
 * The gates between a board's select lines and its chips, or undefined if it has none. It is written apart from the
 * table that transports use, so that a mistake in one shows against the other.
 */
export function selectDecoder(module: Module): SelectDecoder | undefined {
  if (module.settings.select === undefined) return undefined;
  const style = choiceSetting(module, 'select', ['active-high', 'active-low', 'one-line', 'encoded']);
  const reversed = flagSetting(module, 'reverseChips');
  const listens = (place: number, levels: Readonly<Record<Signal, Level>>): boolean => {
    if (style === 'one-line') return levels.CS1 === place;
    if (style === 'encoded') return levels.CS1 * 2 + levels.CS2 === place;
    return levels[SELECT_SIGNALS[place]] === (style === 'active-high' ? 1 : 0);
  };
  return (levels) => {
    let chips = 0;
    for (let chip = 0; chip < module.chips; chip++) {
      if (listens(reversed ? module.chips - 1 - chip : chip, levels)) chips |= 1 << chip;
    }
    return chips;
  };
}
