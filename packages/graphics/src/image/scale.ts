import { createGreyImage, type GreyImage } from './grey-image.js';

/** The source pixels that make one pixel of the result, and the share of each. */
interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

/** Shrinks by averaging areas, so that no detail is skipped, and enlarges by repeating pixels, so that edges stay sharp. */
export function scaleImage(source: GreyImage, width: number, height: number): GreyImage {
  if (width === source.width && height === source.height) return source;
  const image = createGreyImage(width, height);
  const columns = tapsFor(source.width, width);
  let to = 0;
  for (const row of tapsFor(source.height, height)) {
    for (const column of columns) {
      let cover = 0;
      let light = 0;
      for (let y = 0; y < row.weights.length; y++) {
        const from = (row.first + y) * source.width + column.first;
        for (let x = 0; x < column.weights.length; x++) {
          // The colour of a clear pixel is arbitrary, and must not tint its neighbours.
          const weight = row.weights[y] * column.weights[x] * source.alpha[from + x];
          cover += weight;
          light += weight * source.grey[from + x];
        }
      }
      // Exactly half dark counts as dark, so that halving a picture keeps its thin lines.
      image.grey[to] = cover > 0 ? Math.floor(light / cover + 0.25) : 255;
      image.alpha[to++] = Math.floor(cover + 0.75);
    }
  }
  return image;
}

function tapsFor(sourceLength: number, length: number): Taps[] {
  const step = sourceLength / length;
  return Array.from({ length }, (_, at) => {
    if (step <= 1) return { first: Math.floor((at + 0.5) * step), weights: [1] };
    const [start, end] = [(at * sourceLength) / length, ((at + 1) * sourceLength) / length];
    const first = Math.floor(start);
    const share = (pixel: number): number => (Math.min(end, pixel + 1) - Math.max(start, pixel)) / step;
    return { first, weights: Array.from({ length: Math.ceil(end) - first }, (_, nth) => share(first + nth)) };
  });
}
