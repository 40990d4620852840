import { type Module, numberSetting } from '@nematic/display';

/** The writes that send a whole screen with its addresses, and with nothing else. */
const WRITES: Readonly<Record<string, (module: Module) => number>> = {
  // A page and a column, then 64 bytes, for each page of each chip.
  ks0108: ({ chips }) => chips * 8 * (2 + 64),
  // An address for each row. Glyphs are left out.
  hd44780: ({ cells = { columns: 0, rows: 0 } }) => cells.rows * (1 + cells.columns),
  // CSRW, two bytes of address and MWRITE, then one layer.
  s1d13700: ({ width, height }) => 4 + (width / 8) * height,
  ssd1306: pages,
  sh1106: pages,
  st7565: pages,
  // Two addresses and 16 words for each of 32 rows.
  st7920: () => 32 * (2 + 32),
};

/** A page and two halves of a column, then a byte for each column. */
function pages({ width, height }: Module): number {
  return (height / 8) * (3 + width);
}

/** The cost of one full refresh at default timing. Its time lets the chips work at once, as our drivers do. */
export function fullRefresh(module: Module): { writes: number; busNs: number } {
  const writes = WRITES[module.controller](module);
  const waitNs = 'waitUs' in module.settings ? numberSetting(module, 'waitUs', 0, Infinity) * 1000 : 0;
  return { writes, busNs: writes * Math.max(module.bus.timing.cycleNs, waitNs / module.chips) };
}
