import { findModule } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { glassGif } from './glass-gif.js';

const module = findModule('pg12864wrm');

function frame(y, lit = true) {
  const picture = new Bitmap(128, 64);
  picture.fill({ x: 5, y, width: 3, height: 1 });
  return { picture, lit, durationMs: 100 };
}

/** What a viewer shows when it has played all of them. */
function played(frames) {
  const gif = new GifReader(glassGif(module, frames));
  const pixels = Buffer.alloc(4 * gif.width * gif.height);
  for (let at = 0; at < gif.numFrames(); at++) gif.decodeAndBlitFrameRGBA(at, pixels);
  return { pixels, height: gif.frameInfo(gif.numFrames() - 1).height };
}

test('a frame holds only the rows that changed, and looks as it would alone', () => {
  const frames = [frame(0), frame(1), frame(1), frame(63), frame(63, false)];
  const heights = frames.map((each, at) => {
    const { pixels, height } = played(frames.slice(0, at + 1));
    expect(pixels.equals(played([each]).pixels), `frame ${at}`).toBe(true);
    return height;
  });
  // Four pixels a dot, inside a margin of four dots.
  expect(heights).toEqual([4 * 72, 4 * 2, 1, 4 * 63, 4 * 72]);
});
