import { Bitmap, type Dither, type DitheredImage, fitImage } from '@nematic/graphics';
import { Box, type Length, Picture, useLength } from '@nematic/renderer';
import { type ReactNode, Suspense, use, useDeferredValue, useEffect, useMemo, useState } from 'react';
import { loadImage } from './load-image.js';
import type { Source } from './read-source.js';

const FILE_TEXT = /#define\b|^\s*P1\s/;

export interface ImageProps {
  /** A PNG, JPEG, BMP, PBM or XBM file as a path, a URL or bytes; a `Bitmap`; or ASCII art, with `#` for a dot that is on. */
  readonly src: Source | Bitmap;
  /** Default: the image's own, or what keeps its shape if only `height` is given. */
  readonly width?: Length;
  /** Default: the image's own, or what keeps its shape if only `width` is given. */
  readonly height?: Length;
  /** How greys become dots. Default `'diffusion'` for a JPEG and `'threshold'` for all else. */
  readonly dither?: Dither;
  /** Turn on the dots of light areas rather than dark ones. Default false. */
  readonly invert?: boolean;
  /** The text that stands for the image, as for `Picture`. Default none. */
  readonly alt?: string;
}

/** Draws an image in one bit. A file loads in the background, and a failure goes to the nearest error boundary. */
export function Image({ src, width, height, dither, invert = false, alt }: ImageProps): ReactNode {
  const toDots = useLength();
  const [across, down] = [width, height].map((length) => (length === undefined ? undefined : toDots(length)));
  // A URL that is made while rendering is a new object each time.
  const source = src instanceof URL ? src.href : src;
  const image = useMemo(() => {
    const options = { width: across, height: down, dither, invert };
    const given = typeof source === 'string' ? readInline(source) : source;
    return given instanceof Bitmap ? fitImage(given, { ...options, name: 'An Image' }) : loadImage(given, options);
  }, [source, across, down, dither, invert]);
  if (!(image instanceof Promise)) return <Picture {...image} alt={alt} />;
  return <LoadingImage image={image} width={across} height={down} alt={alt} />;
}

/** What a string holds, unless it is a path or a URL: art, or the pasted text of an XBM or PBM file. */
function readInline(source: string): Source | Bitmap {
  if (source === '' || !(source.includes('\n') || /^[#. ]+$/.test(source))) return source;
  return FILE_TEXT.test(source) ? new TextEncoder().encode(source) : Bitmap.fromArt(source);
}

interface LoadingProps {
  readonly image: Promise<DitheredImage>;
  readonly width?: number;
  readonly height?: number;
  readonly alt?: string;
}

function LoadingImage({ image, width, height, alt }: LoadingProps): ReactNode {
  // The last picture stays until the next has loaded, so that a change of `src` does not blink.
  const shown = useDeferredValue(image);
  // Left to itself, React keeps a fallback up for at least 300 ms. An update ends it at once.
  const [, setSettled] = useState<unknown>();
  useEffect(() => {
    const wake = (): void => setSettled(shown);
    shown.then(wake, wake);
  }, [shown]);
  return (
    <Suspense fallback={<Box width={width} height={height} flexShrink={0} />}>
      <LoadedImage image={shown} alt={alt} />
    </Suspense>
  );
}

function LoadedImage({ image, alt }: LoadingProps): ReactNode {
  return <Picture {...use(image)} alt={alt} />;
}
