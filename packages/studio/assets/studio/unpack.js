/** @import { PictureView } from '../../src/server/views.js' */

/**
 * A picture as one byte a dot, row by row: 1 for on.
 * @param {PictureView} picture
 */
export function unpack({ width, height, data }) {
  const bytes = atob(data);
  const stride = (width + 7) >> 3;
  const dots = new Uint8Array(width * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) dots[at++] = (bytes.charCodeAt(y * stride + (x >> 3)) >> (7 - (x & 7))) & 1;
  }
  return dots;
}
