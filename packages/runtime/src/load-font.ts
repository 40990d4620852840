import { decodeFont, type Font, NematicError } from '@nematic/graphics';
import { trackWork } from '@nematic/renderer';
import { locateSource, readSource, type Source } from './read-source.js';

export interface LoadFontOptions {
  /** The em of an outline font, from 4 to 512, rounded to whole dots. A bitmap font has its own size. Default 12. */
  readonly size?: number;
}

/** Loads a BDF, PCF, TTF, OTF or WOFF font, for the `font` prop of `Text`. Load it once, outside any component. */
export function loadFont(source: Source, options: LoadFontOptions = {}): Promise<Font> {
  const load = async (): Promise<Font> => {
    const place = locateSource(source, 'font');
    if (typeof options !== 'object' || options === null) {
      throw new NematicError('loadFont takes its size in an object. Write loadFont(source, { size: 16 }).');
    }
    return decodeFont(await readSource(place), { name: place.name, size: options.size });
  };
  // A promise of its own, so that a failure which the caller ignores is still reported as unhandled.
  return trackWork(load()).then();
}
