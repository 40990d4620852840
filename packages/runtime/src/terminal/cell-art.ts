import type { Bitmap } from '@nematic/graphics';
import type { Session } from '../session/session.js';
import { coverage, thumbnail } from './dot-art.js';

const REVERSE = ['\x1b[7m', '\x1b[27m'];
const UNDERLINE = ['\x1b[4m', '\x1b[24m'];

/** The panel with one character of the terminal for each of its own: text as text, and all else shrunk. */
export function cellArt(picture: Bitmap, session: Session): string[] {
  const { charWidth: width, lineHeight: height } = session.root.display;
  const { cursor } = session.frame;
  const columns = Math.floor(picture.width / width);
  const letters = new Map<number, string>();
  for (const { text, area } of session.root.labels().flat()) {
    const row = Math.floor((area.y + area.height / 2) / height);
    if (area.width <= 2 * width) letters.set(row * columns + Math.round(area.x / width), text);
  }
  const cell = (column: number, row: number): string => {
    const area = { x: column * width, y: row * height, width, height };
    const letter = letters.get(row * columns + column);
    const filled = coverage(picture, area);
    if (letter === undefined || filled === 0) return thumbnail(picture, area);
    const style = cursor?.column === column && cursor.row === row ? UNDERLINE : filled > 0.6 ? REVERSE : ['', ''];
    return style.join(letter);
  };
  return Array.from({ length: Math.floor(picture.height / height) }, (_, row) =>
    Array.from({ length: columns }, (_, column) => cell(column, row)).join(''),
  );
}
