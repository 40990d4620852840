import { NematicError, type Painter } from '@nematic/graphics';
import { Box, type LayoutProps, Picture, Text, useDisplay } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { Measured } from './Measured.js';
import { paint } from './paint.js';

export interface CanvasProps extends LayoutProps {
  /** Draws on a blank canvas, at every render. Required. */
  draw: (painter: Painter) => void;
  /** What the drawing shows. A character module writes this instead, if the canvas covers over 8 cells. Default: none. */
  alt?: string;
}

const GLYPHS = 8;

/** A drawing of lines, rectangles, circles, arcs, polygons and text, as large as layout makes it. */
export function Canvas({ draw, alt, ...layout }: CanvasProps): ReactNode {
  const { cells, font, charWidth, lineHeight } = useDisplay();
  if (typeof draw !== 'function') {
    throw new NematicError('A <Canvas> needs a function to draw with, such as draw={(painter) => painter.dot(0, 0)}.');
  }
  return (
    <Measured natural={['4ch', '2lh']} {...layout}>
      {(size) => {
        const rows = size.height / lineHeight;
        if (cells && alt !== undefined && (size.width / charWidth) * rows > GLYPHS) {
          return <CellText text={alt} rows={rows} />;
        }
        // Any `alt` makes a picture land on cells.
        return <Picture bitmap={paint(size, font, draw)} alt={cells ? '' : alt} />;
      }}
    </Measured>
  );
}

function CellText({ text, rows }: { text: string; rows: number }): ReactNode {
  return (
    <Box height={`${rows}lh`} overflow="hidden">
      <Text wrap={rows > 1 ? 'word' : 'clip'}>{text}</Text>
    </Box>
  );
}
