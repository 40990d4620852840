import { contains, type Rect } from '@nematic/graphics';
import type { Stage } from '../stage.js';
import { paintNode } from './paint-node.js';
import type { Surface } from './surface.js';

/** A piece of visible text and its place in the app's own dots. */
export interface Label {
  readonly text: string;
  readonly area: Rect;
}

/** The visible characters, grouped into lines from the top, each from the left. */
export function readLabels(stage: Stage): Label[][] {
  let labels: Label[] = [];
  const middle = ({ area }: Label): number => area.y + area.height / 2;
  const surface: Surface = {
    draw() {},
    cover(area) {
      // A line through text, such as a border or an underline, does not hide it.
      if (area.height < 2 || area.width < 2) return;
      labels = labels.filter((label) => !contains(area, label.area.x + label.area.width / 2, middle(label)));
    },
    label: (text, area) => labels.push({ text, area }),
  };
  paintNode(stage.root, { surface, area: stage.bounds, dark: false });

  const lines: Label[][] = [];
  for (const label of labels.sort((a, b) => middle(a) - middle(b))) {
    const line = lines.at(-1);
    const reach = line ? Math.min(line[0].area.height, label.area.height) / 2 : 0;
    if (line && middle(label) - middle(line[0]) < reach) line.push(label);
    else lines.push([label]);
  }
  return lines.map((line) => line.sort((a, b) => a.area.x - b.area.x));
}

/** The visible text, a string for each line. Gaps become spaces. A character module gives every row, in full. */
export function readText(stage: Stage): string[] {
  const { charWidth, lineHeight, cells, columns, rows } = stage.display;
  const lines = readLabels(stage);
  if (cells) {
    const grid = Array.from({ length: rows }, () => new Array<string>(columns).fill(' '));
    for (const { text, area } of lines.flat()) grid[area.y / lineHeight][area.x / charWidth] = text;
    return grid.map((row) => row.join(''));
  }
  const join = (line: Label[]): string => {
    let end = 0;
    const pieces = line.map(({ text, area }) => {
      const gap = Math.max(0, Math.round((area.x - end) / charWidth));
      end = area.x + area.width;
      return ' '.repeat(gap) + text;
    });
    return pieces.join('').trimEnd();
  };
  return lines.map(join).filter(Boolean);
}
