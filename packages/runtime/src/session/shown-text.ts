import type { Emulator } from '@nematic/display';
import type { Session } from './session.js';

const USER_GLYPH = /[₀-₇]/;

/**
 * The text on the panel, line by line. A character module's comes from its controller, with the app's own character
 * wherever the controller shows it faithfully: as a user-defined glyph, or as a look-alike.
 */
export function shownText(session: Session, emulator?: Emulator): string[] {
  const { cells, sleep } = session.frame;
  const rows = cells && emulator?.text?.();
  if (!cells || !rows) return sleep ? [] : session.text();
  const { columns } = session.root.display;
  const pick = (shown: string, at: number): string => {
    const hint = cells[at];
    if (!hint) return shown;
    const standIn = !hint.plain || ' ?'.includes(shown) || hint.text.normalize('NFKD') !== hint.text;
    return USER_GLYPH.test(shown) || !standIn ? hint.text : shown;
  };
  return rows.map((row, y) => [...row].map((shown, x) => pick(shown, y * columns + x)).join(''));
}

/** The same as one string, with no spaces at the ends of rows. */
export function shownString(session: Session, emulator?: Emulator): string {
  return shownText(session, emulator)
    .map((line) => line.trimEnd())
    .join('\n');
}
