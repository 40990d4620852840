import { Box, Text } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { type Cell, CellGrid, cellOf, FULL_ROW } from '../CellGrid.js';
import { SEGMENTS } from './segments.js';

/** The cells that one digit takes. */
export interface CellForm {
  readonly columns: 1 | 3;
  readonly rows: 2 | 4;
}

/** Largest first. */
export const CELL_FORMS: readonly CellForm[] = [
  { columns: 3, rows: 4 },
  { columns: 3, rows: 2 },
  { columns: 1, rows: 2 },
];

const isDigit = (char: string | undefined): boolean => char !== undefined && Object.hasOwn(SEGMENTS, char);

/** Wide digits need a blank between them, unless a point or a colon is there. */
function gapBefore(text: string, at: number, { columns }: CellForm): number {
  return columns > 1 && isDigit(text[at]) && isDigit(text[at - 1]) ? 1 : 0;
}

export function cellsAcross(text: string, form: CellForm): number {
  return [...text].reduce((sum, char, at) => sum + gapBefore(text, at, form) + (isDigit(char) ? form.columns : 1), 0);
}

/** Large digits on a character module. Points and colons are the ROM's own. */
export function CellDigits({ text, form }: { text: string; form: CellForm }): ReactNode {
  const { columns, rows } = form;
  const cellOfDigit = columns === 1 ? narrowCell : wideCell;
  const pieces = [...text].map((char, at) => ({ char, at }));
  return (
    <Box flexDirection="row">
      {pieces.map(({ char, at }) =>
        isDigit(char) ? (
          <CellGrid
            key={at}
            {...form}
            marginLeft={`${gapBefore(text, at, form)}ch`}
            cellAt={(column, row) => cellOfDigit(char, row, column, rows)}
          />
        ) : (
          <Text key={at} flexShrink={0} marginTop={`${char === ':' ? rows / 2 - 1 : rows - 1}lh`}>
            {char === ':' ? '.\n.' : char}
          </Text>
        ),
      )}
    </Box>
  );
}

/** Three cells across, from four glyphs: the block, a bar above, a bar below, and both bars. */
function wideCell(char: string, row: number, column: number, rows: number): Cell | undefined {
  const lit = (segment: string): boolean => SEGMENTS[char].includes(segment);
  const [first, last, upper] = [row === 0, row === rows - 1, row < rows / 2];
  // A one stands in the middle, with a flag and a foot, or it would lean on its neighbour.
  const one = char === '1';
  const upright = one ? column === 1 : column !== 1 && lit((upper ? 'f b' : 'e c')[column]);
  if (upright) return cellOf('█', () => FULL_ROW);
  const above = first && (one ? column === 0 : lit('a'));
  const below = (last && (one || lit('d'))) || (row === rows / 2 - 1 && lit('g'));
  if (!above && !below) return undefined;
  const bar = rows === 2 ? 2 : 3;
  const alt = above ? (below ? '=' : '▀') : '▄';
  return cellOf(alt, (y) => ((above && y < bar) || (below && y >= 8 - bar) ? FULL_ROW : 0));
}

const [LEFT, RIGHT, ACROSS] = [0b10000, 0b00010, 0b11110];

/** One cell across. The halves of all ten digits come to eight glyphs, if the seven has the top of a nought. */
function narrowCell(char: string, row: number): Cell | undefined {
  const lit = (segment: string): boolean => (char === '7' ? 'abcf' : SEGMENTS[char]).includes(segment);
  if (char === ' ' || (char === '-' && row === 1)) return undefined;
  // The dots of the ROM's underscore, which costs no glyph.
  if (char === '-') return cellOf('_', (y) => (y === 6 ? FULL_ROW : 0));
  const [top, left, right, bottom] = [...(row === 0 ? 'afbg' : '-ecd')].map(lit);
  const sides = (left ? LEFT : 0) | (right ? RIGHT : 0);
  return cellOf(row === 0 ? char : ' ', (y) => ((top && y < 2) || (bottom && y > 5) ? ACROSS : sides));
}
