import { CELL_HEIGHT, CELL_WIDTH, type Module } from '@nematic/display';

/** Where the dots lie on the glass, in dot pitches. Character cells are one pitch apart. */
export interface Geometry {
  readonly width: number;
  readonly height: number;
  left(x: number): number;
  top(y: number): number;
}

/** Clear glass around the dots. */
const MARGIN = 4;

export function glassGeometry({ width, height, cells }: Module): Geometry {
  const left = (x: number): number => MARGIN + x + (cells ? Math.floor(x / CELL_WIDTH) : 0);
  const top = (y: number): number => MARGIN + y + (cells ? Math.floor(y / CELL_HEIGHT) : 0);
  return { width: left(width - 1) + 1 + MARGIN, height: top(height - 1) + 1 + MARGIN, left, top };
}
