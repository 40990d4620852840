import { flagSetting, type Module, NematicError } from '@nematic/display';

/** How one cell of the glass is wired: to which chip, to which of its two sets of commons, and how far along. */
export interface GlassCell {
  readonly chip: number;
  readonly line: number;
  readonly position: number;
}

/** The module's cells, row by row. */
export function glassCells(module: Module): GlassCell[][] {
  if (!module.cells)
    throw new NematicError(`${module.name} has no cells. Give an HD44780 module its columns and rows.`);
  const { columns, rows } = module.cells;
  const split = 'split' in module.settings && flagSetting(module, 'split');
  const wire = (column: number, row: number): GlassCell => {
    if (split) return { chip: 0, line: Math.floor(column / (columns / 2)), position: column % (columns / 2) };
    if (module.chips > 1) return { chip: row >> 1, line: row & 1, position: column };
    return { chip: 0, line: row & 1, position: (row >> 1) * columns + column };
  };
  return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => wire(column, row)));
}
