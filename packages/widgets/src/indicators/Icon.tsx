import { Bitmap, NematicError } from '@nematic/graphics';
import { type LayoutProps, Picture, useDisplay } from '@nematic/renderer';
import { type ReactNode, useMemo } from 'react';
import { builtInIcon, type IconName, STAND_INS } from './icons/built-in-icon.js';

export interface IconProps extends LayoutProps {
  /** A built-in icon. Give this or `art`. Default: none. */
  name?: IconName;
  /** Your own dots: a bitmap, or lines of `#` and `.`. Give this or `name`. Default: none. */
  art?: string | Bitmap;
  /** Takes the place of `art` at the large size. Default: `art`, with every dot doubled if it is 8 high or less. */
  largeArt?: string | Bitmap;
  /** 5x8 or 16x16 dots. A character module has only `'small'`. Default: `'large'` where a line of text is 16 high. */
  size?: 'small' | 'large';
  /** The character shown when a character module runs out of glyphs. Default: a built-in icon's own, or else `*`. */
  alt?: string;
}

const [SMALL_HEIGHT, LARGE_HEIGHT] = [8, 16];

/** A small picture that stands in a line of text. On a character module it takes one glyph. */
export function Icon({ name, art, largeArt, size, alt, ...layout }: IconProps): ReactNode {
  const { cells, charWidth, lineHeight } = useDisplay();
  const large = !cells && (size ? size === 'large' : lineHeight >= LARGE_HEIGHT);
  const bitmap = useMemo(() => {
    if (art !== undefined) return large ? enlarge(largeArt, toBitmap(art)) : toBitmap(art);
    if (name !== undefined) return builtInIcon(name, large);
    throw new NematicError('An <Icon> needs a "name", such as "bell", or your own "art".');
  }, [name, art, largeArt, large]);
  // Whole characters, so that the text after it stays on its grid.
  const width = Math.ceil(bitmap.width / charWidth) * charWidth;
  const standIn = alt ?? (art === undefined && name ? STAND_INS[name] : '*');
  return <Picture width={width} {...layout} bitmap={bitmap} alt={standIn} />;
}

function toBitmap(art: string | Bitmap): Bitmap {
  return typeof art === 'string' ? Bitmap.fromArt(art) : art;
}

function enlarge(own: string | Bitmap | undefined, small: Bitmap): Bitmap {
  if (own !== undefined) return toBitmap(own);
  if (small.height > SMALL_HEIGHT) return small;
  const doubled = new Bitmap(2 * small.width, 2 * small.height);
  for (let y = 0; y < doubled.height; y++) {
    for (let x = 0; x < doubled.width; x++) doubled.set(x, y, small.get(x >> 1, y >> 1));
  }
  return doubled;
}
