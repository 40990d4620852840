import type { Module } from '@nematic/display';
import { type Bitmap, intersect, type Rect } from '@nematic/graphics';
import type { Random } from '../random.js';
import { Canvas } from './canvas.js';

const MAX_REPEATS = 6;
const HISTORY = 8;

/** Chooses the details of a change and returns it. It is made several times, since planners follow trends. */
type Change = (canvas: Canvas, history: readonly Bitmap[]) => () => void;

const CHANGES: Readonly<Record<string, Change>> = {
  noise: (canvas) => () => {
    const { x, y, width, height } = canvas.random(2) ? canvas.picture.bounds : canvas.area();
    canvas.paste(canvas.noise(width, height), x, y);
  },
  'a few dots': (canvas) => () => {
    const { picture, random } = canvas;
    for (let left = random(6); left >= 0; left--) {
      picture.fill({ x: random(picture.width), y: random(picture.height), width: 1, height: 1 }, 'invert');
    }
  },
  text: (canvas) => () => canvas.write(canvas.picture.bounds),
  'a few letters': (canvas) => () => {
    const places = [...canvas.tiles()];
    for (let left = canvas.random(4); left >= 0; left--) canvas.write(places[canvas.random(places.length)]);
  },
  'one letter redrawn everywhere': (canvas) => {
    const places = [...canvas.tiles()].filter(() => canvas.random(3) === 0);
    const letter = canvas.noise(canvas.tile.width, canvas.tile.height);
    return () => {
      letter.fill({ ...letter.bounds, y: canvas.random(letter.height), height: 1 }, 'invert');
      for (const { x, y } of places) canvas.paste(letter, x, y);
    };
  },
  'an inverse bar': (canvas) => () => {
    const { picture, tile, random } = canvas;
    const y = random(Math.ceil(picture.height / tile.height)) * tile.height;
    picture.fill({ x: 0, y, width: picture.width, height: tile.height }, 'invert');
  },
  'a box': (canvas) => () => canvas.picture.fill(canvas.area(), (['on', 'off', 'invert'] as const)[canvas.random(3)]),
  'blank or full': (canvas) => () => canvas.picture.fill(canvas.picture.bounds, canvas.random(2) ? 'on' : 'off'),
  'an earlier picture': (canvas, history) => () => {
    canvas.picture = (history[canvas.random(history.length)] ?? canvas.picture).clone();
  },
  'a vertical scroll': (canvas) => scroll(canvas, canvas.picture.bounds, 'y'),
  'a sideways scroll': (canvas) => scroll(canvas, canvas.picture.bounds, 'x'),
  'a scroll under a title': (canvas) => {
    const { picture, tile, random } = canvas;
    const body = { ...picture.bounds, y: tile.height, height: picture.height - (1 + random(2)) * tile.height };
    return scroll(canvas, body.height > 0 ? body : picture.bounds, random(4) ? 'y' : 'x');
  },
};

/** Moves an area by a letter or by a few dots, either way, and writes text in the gap. */
function scroll(canvas: Canvas, area: Rect, axis: 'x' | 'y'): () => void {
  const { random, grain, tile } = canvas;
  const size = axis === 'x' ? 'width' : 'height';
  const distance = (random(2) ? tile[size] : (1 + random(3)) * grain[axis]) * (random(2) ? 1 : -1);
  const kept = intersect(area, { ...area, [axis]: area[axis] + distance });
  return () => {
    const part = canvas.copy({ ...kept, [axis]: kept[axis] - distance });
    canvas.write(area);
    canvas.paste(part, kept.x, kept.y);
  };
}

/** An endless run of pictures that a module can show exactly, each with the name of the change that led to it. */
export function* randomPictures(
  module: Module,
  rom: readonly Bitmap[],
  random: Random,
): Generator<{ picture: Bitmap; change: string }, never> {
  const canvas = new Canvas(module, rom, random);
  const changes = Object.entries(CHANGES);
  const history: Bitmap[] = [];
  canvas.write(canvas.picture.bounds);
  for (;;) {
    const [change, prepare] = changes[random(changes.length)];
    const make = prepare(canvas, history);
    for (let left = random(change.includes('scroll') ? MAX_REPEATS * 2 : MAX_REPEATS / 2); left >= 0; left--) {
      make();
      canvas.limitGlyphs();
      const picture = canvas.picture.clone();
      if (history.push(picture) > HISTORY) history.shift();
      yield { picture, change };
    }
  }
}
