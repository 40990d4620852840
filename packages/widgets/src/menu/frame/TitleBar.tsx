import { Box, Text } from '@nematic/renderer';
import { memo, type ReactNode } from 'react';
import { useGeometry } from '../context.js';
import { GRID_LINE } from '../model/geometry.js';
import { oneLine } from './one-line.js';
import { textWidth } from './text-width.js';

interface TitleBarProps {
  readonly title: string;
  /** On a touch panel, shows an arrow and makes the whole bar the way back. */
  readonly onBack?: () => unknown;
}

/** A title between two rules, one line high, so that the rows below stay on the controller's pages. */
export const TitleBar = memo(function TitleBar({ title, onBack }: TitleBarProps): ReactNode {
  const { display, columns } = useGeometry();
  const { cells, charWidth, lineHeight, font, touch } = display;
  const text = oneLine(title);
  const spare = columns - Math.ceil(textWidth(text, font) / charWidth);
  const before = Math.max(0, spare >> 1);
  if (cells) {
    const dashes = (count: number): string => (spare < 4 ? ' ' : '-').repeat(Math.max(0, count - 1));
    return <Text wrap="clip">{spare < 2 ? text : `${dashes(before)} ${text} ${dashes(spare - before)}`}</Text>;
  }
  const arrow = touch && onBack !== undefined;
  const lead = arrow ? 3 : 0;
  const thickness = lineHeight >= GRID_LINE ? 2 : 1;
  const rule = { inverse: true, height: thickness, marginTop: (lineHeight >> 1) - 1 };
  const gap = spare > 2 ? charWidth : 0;
  return (
    <Box flexDirection="row" height={lineHeight} zIndex={1} onTap={onBack && (() => void onBack())}>
      {arrow && <Text width="3ch">{' ◀'}</Text>}
      {gap > 0 && <Box {...rule} width={Math.max(0, before - lead - 1) * charWidth} marginRight={gap} />}
      <Text wrap="truncate">{text}</Text>
      {gap > 0 && <Box {...rule} flex={1} marginLeft={gap} />}
    </Box>
  );
});
