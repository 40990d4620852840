import type { Glass, Module } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';
import type { Session } from '../session/session.js';
import { cellArt } from './cell-art.js';
import { BRAILLE, dotArt, HALF_BLOCKS } from './dot-art.js';
import { framed } from './framed.js';

export interface TerminalWindow {
  readonly columns: number;
  readonly rows: number;
  readonly colour: boolean;
}

const HELP = 'Arrows · Enter · Esc · [ ] encoder · Tab long press · Ctrl-C quits';
/** Around the picture: the frame, the help, a note, and the line that the cursor rests on. */
const EXTRA = { columns: 2, rows: 5 };

/** The panel in the finest style that the window has room for, or else what the window would need. */
export function panelLines(
  module: Module,
  session: Session,
  picture: Bitmap,
  lit: boolean,
  window: TerminalWindow,
): string[] {
  const { charWidth, lineHeight } = session.root.display;
  const sizeIn = ({ across, down }: { across: number; down: number }) => ({
    columns: Math.ceil(picture.width / across) + EXTRA.columns,
    rows: Math.ceil(picture.height / down) + EXTRA.rows,
  });
  const fits = (size: ReturnType<typeof sizeIn>): boolean => size.columns <= window.columns && size.rows <= window.rows;
  const asText = sizeIn({ across: charWidth, down: lineHeight });
  const style = module.cells ? undefined : [HALF_BLOCKS, BRAILLE].find((each) => fits(sizeIn(each)));
  const wanted = module.cells ? asText : sizeIn(BRAILLE);
  const need = `needs a window of ${wanted.columns}x${wanted.rows}, and this is ${window.columns}x${window.rows}.`;
  if (!style && !fits(asText)) return [`${module.name} ${need}`, 'Enlarge it, or use "nematic dev".'];

  const rows = style ? dotArt(picture, style) : cellArt(picture, session);
  const width = style ? Math.ceil(picture.width / style.across) : Math.floor(picture.width / charWidth);
  const tinted = window.colour ? rows.map((row) => `${tint(module.glass, lit)}${row}\x1b[0m`) : rows;
  return [...framed(tinted, width), ...(style || module.cells ? [] : [`Shown as text: every dot ${need}`]), HELP];
}

/** The glass's colours, from the 256 that every terminal has. */
function tint({ on, background }: Glass, lit: boolean): string {
  const index = (colour: string): number => {
    const levels = [1, 3, 5].map((at) => (Number.parseInt(colour.slice(at, at + 2), 16) * (lit ? 1 : 0.55) - 35) / 40);
    return 16 + levels.reduce((sum, level) => sum * 6 + Math.min(5, Math.max(0, Math.floor(level))), 0);
  };
  return `\x1b[38;5;${index(on)};48;5;${index(background)}m`;
}
