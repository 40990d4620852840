import { Text } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { useGeometry } from '../context.js';
import { oneLine } from '../frame/one-line.js';

/** Less of a label than this says nothing. */
const LEAST_COLUMNS = 3;

/** In a menu of one line, as much of the label as fits beside a value of so many columns. */
export function LineLabel({ label, beside }: { label: string; beside: number }): ReactNode {
  const { lines, columns } = useGeometry();
  if (lines > 1 || columns - beside <= LEAST_COLUMNS) return null;
  return (
    <Text wrap="clip" flex={1} marginRight="1ch">
      {oneLine(label)}
    </Text>
  );
}
