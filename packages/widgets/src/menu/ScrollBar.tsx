import { Box, type DisplayInfo, type LayoutProps, Text, useDisplay } from '@nematic/renderer';
import { type ReactNode, useState } from 'react';
import { GRID_LINE } from './model/geometry.js';

export interface ScrollBarProps extends LayoutProps {
  /** The length of the content, in any unit. Required. */
  total: number;
  /** How much of it is in view. Required. */
  shown: number;
  /** How much of it lies above the view. Required. */
  offset: number;
}

/** The dots that a `ScrollBar` takes across. A whole cell where text must stay on the controller's grid. */
export function scrollBarWidth({ cells, charWidth, lineHeight }: DisplayInfo): number {
  return cells || lineHeight >= GRID_LINE ? charWidth : 4;
}

/**
 * Shows a scroll position: a thumb on a track, or on a character module arrows towards what is out of view. Put it in
 * a row, whose height it takes. It is blank while everything is in view.
 */
export function ScrollBar({ total, shown, offset, ...layout }: ScrollBarProps): ReactNode {
  const display = useDisplay();
  const [height, setHeight] = useState(0);
  const width = scrollBarWidth(display);
  const hidden = total - shown;
  const share = Math.min(1, Math.max(0, offset / hidden || 0));
  const Form = display.cells ? Arrows : Thumb;
  return (
    <Box width={width} onLayout={(rect) => setHeight(rect.height)} {...layout}>
      {hidden > 0 && height > 0 && <Form width={width} height={height} share={share} size={shown / total} />}
    </Box>
  );
}

interface FormProps {
  readonly width: number;
  readonly height: number;
  /** How far it has scrolled, and how much is in view, from 0 to 1. */
  readonly share: number;
  readonly size: number;
}

function Arrows({ height, share }: FormProps): ReactNode {
  const rows = Math.round(height / useDisplay().lineHeight);
  const up = share > 0 ? '↑' : ' ';
  const down = share < 1 ? '↓' : ' ';
  const single = share > 0 && share < 1 ? '↕' : (up + down).trim();
  return (
    <Text position="absolute" wrap="clip">
      {rows > 1 ? up + '\n'.repeat(rows - 1) + down : single}
    </Text>
  );
}

function Thumb({ width, height, share, size }: FormProps): ReactNode {
  const thickness = width > 4 ? 5 : 3;
  const left = width - thickness - (width > 4 ? 1 : 0);
  const length = Math.min(height, Math.max(2 * thickness, Math.round(height * size)));
  const travel = height - length;
  // The thumb touches an end only when the view does.
  const top = share > 0 && share < 1 ? Math.max(1, Math.min(travel - 1, Math.round(travel * share))) : travel * share;
  return (
    <>
      <Box position="absolute" left={left + (thickness >> 1)} width={1} height={height} inverse />
      <Box position="absolute" left={left} scrollY={-top}>
        <Box width={thickness} height={length} inverse />
      </Box>
    </>
  );
}
