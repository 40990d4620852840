import type { ReactNode } from 'react';
import { type Cell, CellGrid, cellOf, FULL_ROW } from './CellGrid.js';
import type { Size } from './Measured.js';
import { filledDots } from './share-of.js';

/** The stand-ins for cells with 1 to 5 columns filled. */
const BLOCKS = '▎▍▋▊█';
const DASH_ROW = 3;

/** A bar on a character module. Its track is the ROM's dash, so it needs a glyph only for its end and the block. */
export function CellBar({ share, size }: { share: number; size: Size }): ReactNode {
  const filled = filledDots(share, size.width);
  const cellAt = (column: number): Cell => {
    const dots = Math.min(5, filled - column * 5);
    if (dots <= 0) return cellOf('-', (y) => (y === DASH_ROW ? FULL_ROW : 0));
    return cellOf(BLOCKS[dots - 1], () => (FULL_ROW << (5 - dots)) & FULL_ROW);
  };
  return <CellGrid columns={size.width / 5} rows={size.height / 8} cellAt={cellAt} />;
}
