import type { Bitmap, Rect } from '@nematic/graphics';
import type { Session } from '../session/session.js';
import { coverage, thumbnail } from './dot-art.js';

const REVERSE = ['\x1b[7m', '\x1b[27m'];
const UNDERLINE = ['\x1b[4m', '\x1b[24m'];

/** The panel with one character of the terminal for each of its own: text as text, and all else shrunk. */
export function cellArt(picture: Bitmap, session: Session): string[] {
  const { charWidth: width, lineHeight: height } = session.root.display;
  const { cursor } = session.frame;
  const columns = Math.floor(picture.width / width);
  const letters = new Map<number, { text: string; area: Rect }>();
  for (const { text, area } of session.root.labels().flat()) {
    const row = Math.floor((area.y + area.height / 2) / height);
    if (area.width <= 2 * width) letters.set(row * columns + Math.round(area.x / width), { text, area });
  }
  const cell = (column: number, row: number): string => {
    const area = { x: column * width, y: row * height, width, height };
    const letter = letters.get(row * columns + column);
    if (letter === undefined || coverage(picture, letter.area) === 0) return thumbnail(picture, area);
    if (cursor?.column === column && cursor.row === row) return UNDERLINE.join(letter.text);
    return isInverse(picture, letter.area) ? REVERSE.join(letter.text) : letter.text;
  };
  return Array.from({ length: Math.floor(picture.height / height) }, (_, row) =>
    Array.from({ length: columns }, (_, column) => cell(column, row)).join(''),
  );
}

/** A dense letter such as M covers half its cell either way round, but leaves the last corner to the background. */
function isInverse(picture: Bitmap, area: Rect): boolean {
  return coverage(picture, area) > 0.4 && picture.get(area.x + area.width - 1, area.y + area.height - 1);
}
