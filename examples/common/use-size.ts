import { useDisplay } from 'nematic';

/** `tiny` is like 8x2, `short` like 16x2, `cells` like 20x4, `dots` like 128x64 and `large` like 320x240. */
export type Size = 'tiny' | 'short' | 'cells' | 'dots' | 'large';

/** Menus adapt by themselves. A home screen is worth arranging for each kind of display. */
export function useSize(): Size {
  const { cells, columns, rows } = useDisplay();
  if (columns < 16) return 'tiny';
  if (rows < 4 || (columns < 20 && rows < 8)) return 'short';
  if (cells || rows < 8) return 'cells';
  return columns >= 30 && rows >= 12 ? 'large' : 'dots';
}
