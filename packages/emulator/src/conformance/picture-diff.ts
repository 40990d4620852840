import type { Bitmap, Rect } from '@nematic/graphics';

const MARGIN = 4;
const MAX_WIDTH = 128;
const MAX_HEIGHT = 64;

/** Says how two pictures differ, and draws the place. Empty when they are equal. */
export function diffPictures(expected: Bitmap, actual: Bitmap): string {
  if (expected.equals(actual)) return '';
  const width = Math.max(expected.width, actual.width);
  const height = Math.max(expected.height, actual.height);
  const lines: string[] = [];
  if (expected.width !== actual.width || expected.height !== actual.height) {
    lines.push(`The picture is ${actual.width}x${actual.height} dots, not ${expected.width}x${expected.height}.`);
  }

  const wrong: { x: number; y: number }[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) if (expected.get(x, y) !== actual.get(x, y)) wrong.push({ x, y });
  }
  if (wrong.length === 0) return lines.join('\n');

  const view = viewOf(wrong, width, height);
  lines.push(
    `${wrong.length === 1 ? '1 dot differs' : `${wrong.length} dots differ`}, first at (${wrong[0].x}, ${wrong[0].y}).`,
    `From (${view.x}, ${view.y}), with + for a dot that should be off and - for one that should be on:`,
  );
  for (let y = view.y; y < view.y + view.height; y++) {
    const mark = (x: number): string => '.+-#'[(expected.get(x, y) ? 2 : 0) + (actual.get(x, y) ? 1 : 0)];
    lines.push(Array.from({ length: view.width }, (_, column) => mark(view.x + column)).join(''));
  }
  return lines.join('\n');
}

/** The wrong dots with a margin, cut to fit a terminal but always holding the first of them. */
function viewOf(wrong: readonly { x: number; y: number }[], width: number, height: number): Rect {
  const left = wrong.reduce((least, { x }) => Math.min(least, x), width);
  const right = wrong.reduce((most, { x }) => Math.max(most, x), 0);
  const x = Math.max(0, left - MARGIN, wrong[0].x + 1 - MAX_WIDTH);
  const y = Math.max(0, wrong[0].y - MARGIN);
  return {
    x,
    y,
    width: Math.min(MAX_WIDTH, width - x, right + 1 + MARGIN - x),
    height: Math.min(MAX_HEIGHT, height - y, wrong[wrong.length - 1].y + 1 + MARGIN - y),
  };
}
