import { NematicError } from '@nematic/graphics';
import type { DisplayInfo } from '../display-info.js';
import type { HostProps } from '../props.js';
import { resolveFont } from './resolve-font.js';
import { keyword, STYLE_RULES } from './style.js';

const oneOf = (...words: string[]) => keyword(Object.fromEntries(words.map((word) => [word, word])), () => {});

const WORDS = new Map([
  ['wrap', oneOf('word', 'truncate', 'clip', 'marquee')],
  ['align', oneOf('left', 'center', 'right')],
  ['display', oneOf('flex', 'none', 'contents')],
  ['borderStyle', oneOf('solid', 'dotted')],
]);

/** These look like lengths, but take only dots. */
const DOTS = /^(scroll[XY]|border\w*Width|borderRadius)$/;

/** Refuses a bad value where React can hand the error to a boundary: layout and paint come too late for that. */
export function checkProp(name: string, props: HostProps, display: DisplayInfo): void {
  const value = props[name as keyof HostProps];
  (STYLE_RULES.get(name) ?? WORDS.get(name))?.parse(value, name, display);
  if (typeof value === 'string' && DOTS.test(name) && Number.isNaN(Number(value))) {
    throw new NematicError(`"${name}" cannot be ${JSON.stringify(value)}. Use a number of dots, as useLength() gives.`);
  }
  if (name === 'font' && props.font) resolveFont(props.font, display.cells);
  if (name === 'bitmap' && !props.bitmap?.data) {
    throw new NematicError('A <Picture> needs a Bitmap. For a file or ASCII art, use <Image>.');
  }
}
