import type { ReactNode } from 'react';
import { type Cell, CellGrid, cellOf, FULL_ROW } from '../CellGrid.js';
import { shareOf } from '../share-of.js';
import { type Range, type Series, toBuckets } from './series.js';

/** The stand-ins for cells with 1 to 8 rows filled. */
const BLOCKS = '▁▂▃▄▅▆▇█';

interface CellColumnsProps {
  data: Series;
  range: Range;
  columns: number;
  rows: number;
}

/**
 * A series on a character module: a column a cell, as high as its highest reading. One row has seven heights and
 * leaves a glyph free. More rows rise two dots at a time, and leave four.
 */
export function CellColumns({ data, range, columns, rows }: CellColumnsProps): ReactNode {
  const [levels, dotsPerLevel] = rows === 1 ? [7, 1] : [4 * rows, 2];
  const heights = toBuckets(data, columns).map((bucket) =>
    bucket ? (1 + Math.round(shareOf(bucket.max, range.min, range.max) * (levels - 1))) * dotsPerLevel : 0,
  );
  const cellAt = (column: number, row: number): Cell | undefined => {
    const dots = Math.min(8, heights[column] - (rows - 1 - row) * 8);
    return dots > 0 ? cellOf(BLOCKS[dots - 1], (y) => (y >= 8 - dots ? FULL_ROW : 0)) : undefined;
  };
  return <CellGrid columns={columns} rows={rows} cellAt={cellAt} />;
}
