import { intersect, isEmpty, overlaps, type PlacedGlyph } from '@nematic/graphics';
import { placeText } from '../layout/place-text.js';
import type { TextBlock } from '../layout/text-block.js';
import type { HostNode } from '../tree/host-node.js';
import type { Pass } from './surface.js';

export function paintText(node: HostNode, text: TextBlock, { surface, area, dark }: Pass, on: boolean): void {
  const placed = placeText(node, text);
  const clip = intersect(placed.clip, area);
  const { cells } = node.stage.display;
  const { runs } = text;
  const styled = cells || surface.label !== undefined || runs.some((run) => run.inverse || run.cursor);
  let previousRun = -1;

  for (const line of placed.layout.lines) {
    const left = placed.left(line);
    const y = placed.top + line.top;
    const boxOf = ({ x, glyph }: PlacedGlyph, end = x + glyph.advance) => ({
      x: left + x,
      y,
      width: end - x,
      height: line.height,
    });

    // Backgrounds go first, or one would cut off the glyph that leans into it.
    for (let at = 0; styled && at < line.glyphs.length; at++) {
      const run = runs[line.glyphs[at].run];
      if (!(run.inverse || cells) || (dark && run.blink)) continue;
      const end = run.inverse ? (line.glyphs[at + 1]?.x ?? line.width) : undefined;
      surface.cover(intersect(boxOf(line.glyphs[at], end), clip), run.inverse ? on : !on);
    }
    for (const each of line.glyphs) {
      const run = runs[each.run];
      const first = each.run !== previousRun;
      previousRun = each.run;
      if (dark && run.blink) continue;
      const { bitmap } = each.glyph;
      const ink = run.inverse ? !on : on;
      const glyphX = left + each.x + each.glyph.left;
      const glyphY = y + line.ascent - each.glyph.top;
      surface.draw(bitmap, glyphX, glyphY, ink, cells ? intersect(boxOf(each), clip) : clip);
      if (!styled) continue;

      const box = boxOf(each);
      if (!overlaps(box, clip)) continue;
      surface.label?.(each.text, box, { bitmap, x: glyphX, y: glyphY });
      if (!first || !run.cursor) continue;
      const underline = intersect({ ...box, y: y + line.height - 1, height: 1 }, clip);
      if (surface.cursor) surface.cursor(box.x, y, run.cursor === 'blink');
      else if (!isEmpty(underline) && !(dark && run.cursor === 'blink')) surface.cover(underline, ink);
    }
  }
}
