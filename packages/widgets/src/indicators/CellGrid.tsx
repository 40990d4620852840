import { Bitmap } from '@nematic/graphics';
import { type LayoutProps, Picture, useDisplay } from '@nematic/renderer';
import type { ReactNode } from 'react';

/** The dots of one cell, as eight rows with 0x10 leftmost, and the character that stands for them. */
export interface Cell {
  readonly rows: readonly number[];
  readonly alt: string;
}

export const FULL_ROW = 0x1f;

/** A cell whose rows are given by a rule. */
export function cellOf(alt: string, row: (y: number) => number): Cell {
  return { alt, rows: Array.from({ length: 8 }, (_, y) => row(y)) };
}

interface CellGridProps extends LayoutProps {
  columns: number;
  rows: number;
  /** Undefined for a blank. */
  cellAt: (column: number, row: number) => Cell | undefined;
}

/** A picture for a character module, made of whole cells so that equal ones share a glyph. */
export function CellGrid({ columns, rows, cellAt, ...layout }: CellGridProps): ReactNode {
  const { charWidth, lineHeight } = useDisplay();
  const bitmap = new Bitmap(columns * charWidth, rows * lineHeight);
  let alt = '';
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const cell = cellAt(column, row);
      alt += cell?.alt ?? ' ';
      cell?.rows.forEach((dots, y) => {
        for (let x = 0; x < 5; x++) if (dots & (0x10 >> x)) bitmap.set(column * charWidth + x, row * lineHeight + y);
      });
    }
  }
  return <Picture bitmap={bitmap} alt={alt} {...layout} />;
}
