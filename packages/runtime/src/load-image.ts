import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { BoundedCache, type DitheredImage, decodeImage, type ImageOptions } from '@nematic/graphics';
import { trackWork } from '@nematic/renderer';
import { locateSource, type Place, readSource, type Source } from './read-source.js';

const CACHED_IMAGES = 128;

const cache = new BoundedCache<string, { image?: Promise<DitheredImage> }>(CACHED_IMAGES);

/** Loads an image in one bit. Asked again, it gives the same promise, unless that failed or the file has changed. */
export function loadImage(source: Source, options: Omit<ImageOptions, 'name'>): Promise<DitheredImage> {
  const place = locateSource(source, 'image');
  const { width, height, dither, invert } = options;
  const slot = cache.obtain([width, height, dither, invert, versionOf(place)].join(), () => ({}));
  if (!slot.image) {
    slot.image = trackWork(readSource(place).then((bytes) => decodeImage(bytes, { ...options, name: place.name })));
    slot.image.catch(() => {
      slot.image = undefined;
    });
  }
  return slot.image;
}

function versionOf(place: Place): string {
  if (!('path' in place)) {
    return createHash('sha256')
      .update('url' in place ? place.url.href : place.bytes)
      .digest('base64');
  }
  try {
    const { mtimeMs, size } = statSync(place.path);
    return `${mtimeMs} ${size} ${place.path}`;
  } catch {
    // Reading the file will say what is wrong.
    return place.path;
  }
}
