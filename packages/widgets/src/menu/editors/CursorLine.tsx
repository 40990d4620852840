import { Box, Text } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { useGeometry } from '../context.js';
import { textWidth } from '../frame/text-width.js';
import { GRID_LINE } from '../model/geometry.js';
import { bigFont } from './big-font.js';
import { LineLabel } from './LineLabel.js';

interface CursorLineProps {
  readonly label: string;
  /** The characters before the part being edited, that part, and those after it. */
  readonly before: readonly string[];
  readonly at: string;
  readonly after: readonly string[];
  /** The menu has the focus. A character module has one cursor, which a dialog above may need. */
  readonly active: boolean;
  /** For a line of fields, which is centred: the widest that it may become. Default: none, so it starts at the left. */
  readonly sample?: string;
}

/** A line of which one part is being edited. Where it is too long, it shows the stretch around that part. */
export function CursorLine({ label, before, at, after, active, sample }: CursorLineProps): ReactNode {
  const geometry = useGeometry();
  const { display, width, lines } = geometry;
  const { cells, charWidth, lineHeight } = display;
  const isField = sample !== undefined;
  const font = isField ? bigFont(geometry, [sample], width) : bigFont(geometry, [...before, at, ...after], width);
  const columns = Math.floor(width / font.charWidth);
  // A small letter runs into the edge of its own inverse box, so it is underlined. That is easy to miss on a field.
  const filled = !cells && font.lineHeight >= GRID_LINE;
  const [open, close] = !filled && isField && sample.length + 2 <= columns ? '[]' : ['', ''];
  const room = Math.max(0, columns - [...(open + at + close)].length);
  const lead = before.slice(before.length - Math.min(before.length, room - Math.min(after.length, room >> 1)));
  const head = lead.join('') + open;
  const tail = close + after.slice(0, room - lead.length).join('');
  const wide = textWidth(head + at + tail, font);
  const unit = cells || lineHeight >= GRID_LINE ? charWidth : 1;
  const middle = Math.max(0, Math.floor((width - wide) / 2 / unit) * unit);
  const indent = isField && lines > 1 ? middle : lines > 2 ? Math.min(middle, charWidth) : 0;
  const marked = isField && !filled ? at.slice(-1) : at;
  return (
    <Box flexDirection="row" paddingLeft={indent}>
      <LineLabel label={label} beside={wide / charWidth} />
      <Box maxWidth={width}>
        <Text font={font} wrap="clip">
          {head + at.slice(0, -marked.length)}
          <Text inverse={filled} cursor={!filled && (active || !cells)}>
            {marked}
          </Text>
          {tail}
        </Text>
        {/* A glyph starts at the very left of its cell, and would run into the background. */}
        {filled && (
          <Box inverse position="absolute" left={textWidth(head, font) - 1} width={1} height={font.lineHeight} />
        )}
      </Box>
    </Box>
  );
}
