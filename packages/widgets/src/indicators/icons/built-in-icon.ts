import { Bitmap, BoundedCache, NematicError } from '@nematic/graphics';
import { LARGE_ICONS } from './large-icons.js';
import { SMALL_ICONS } from './small-icons.js';

/** Each icon's name, and the character that stands in for it when a character module runs out of glyphs. */
export const STAND_INS = {
  check: 'v',
  cross: 'x',
  warning: '!',
  bell: 'A',
  lock: 'L',
  unlock: 'U',
  heart: 'V',
  home: 'H',
  gear: '*',
  clock: '@',
  power: 'I',
  battery: 'B',
  signal: 'Y',
  card: 'S',
  thermometer: 'T',
  drop: 'd',
  flame: '^',
  snowflake: '*',
  fan: 'F',
  moon: 'C',
  play: '>',
  pause: '"',
  stop: '#',
  record: 'o',
} as const;

export type IconName = keyof typeof STAND_INS;

const icons = new BoundedCache<string, Bitmap>(128);

export function builtInIcon(name: IconName, large: boolean): Bitmap {
  if (!Object.hasOwn(STAND_INS, name)) {
    const names = Object.keys(STAND_INS).join(', ');
    throw new NematicError(`There is no icon ${JSON.stringify(name)}. Use one of ${names}, or give your own "art".`);
  }
  return icons.obtain(`${name} ${large}`, () => cutOut(name, large ? LARGE_ICONS : SMALL_ICONS));
}

function cutOut(name: string, sheet: string): Bitmap {
  const bands = sheet
    .trim()
    .split('\n\n')
    .map((band) => band.split('\n').map((line) => line.split(/ +/)));
  const [names = [], ...rows] = bands.find(([heading]) => heading.includes(name)) ?? [];
  return Bitmap.fromArt(rows.map((row) => row[names.indexOf(name)]).join('\n'));
}
