import { Bitmap, builtInFont, type FontName } from '@nematic/graphics';

const WORDS = 'Oven Grill Rack Probe Lamp Steam Crust Dough Yeast Quick Bake Zone Hatch Fuse Relay Mixer'.split(' ');

export interface Style {
  readonly font: FontName;
  /** Where the first row of text starts. */
  readonly x: number;
  readonly y: number;
  /** Varies the words and the numbers. */
  readonly seed: number;
}

function enlarged(bitmap: Bitmap, scale: number): Bitmap {
  if (scale === 1) return bitmap;
  const large = new Bitmap(bitmap.width * scale, bitmap.height * scale);
  for (let y = 0; y < large.height; y++) {
    for (let x = 0; x < large.width; x++) large.set(x, y, bitmap.get(Math.floor(x / scale), Math.floor(y / scale)));
  }
  return large;
}

/** Inverts the dots of a line of text, so that it shows on any ground. */
export function write(picture: Bitmap, font: FontName, text: string, x: number, y: number, scale = 1): void {
  const face = builtInFont(font);
  let pen = 0;
  for (const letter of text) {
    const { bitmap, left, top, advance } = face.glyph(letter);
    picture.draw(enlarged(bitmap, scale), x + (pen + left) * scale, y + (face.ascent - top) * scale, 'invert');
    pen += advance;
  }
}

/** Scenes of the same kinds as the recorded ones, in any font and at any offset. Each gives the picture for a step. */
export function madeUpScenes({ font, x, y, seed }: Style): Record<string, (step: number) => Bitmap> {
  const { lineHeight, charWidth } = builtInFont(font);
  const rows = Math.floor((240 - y) / lineHeight) - 1;
  const pick = (index: number, limit: number) => Math.floor(Math.abs(Math.sin(index * 12.99 + seed) * 43758) % limit);
  const label = (item: number) => [0, 1, 2].map((word) => WORDS[pick(item * 3 + word, WORDS.length)]).join(' ');
  const titled = (title: string) => {
    const picture = new Bitmap(320, 240);
    picture.fill({ x: 0, y: 0, width: 320, height: y + lineHeight });
    write(picture, font, title, x, y);
    return picture;
  };
  const menu = (first: number, chosen: number, title = 'Oven') => {
    const picture = titled(title);
    for (let row = 0; row < rows; row++) {
      const top = y + (row + 1) * lineHeight;
      if (first + row === chosen) picture.fill({ x: 0, y: top, width: 316, height: lineHeight });
      write(picture, font, label(first + row), x, top);
      write(
        picture,
        font,
        String(pick(-first - row, 999)).padStart(3),
        x + (Math.floor(300 / charWidth) - 4) * charWidth,
        top,
      );
    }
    picture.fill({ x: 317, y: y + lineHeight + ((first * 3) % 150), width: 3, height: 40 });
    return picture;
  };
  const log = (dots: number, picture = new Bitmap(320, 240), top = 0) => {
    const body = new Bitmap(320, 240 - top);
    const first = Math.floor(dots / lineHeight) - 2;
    for (let line = first; line < first + rows + 6; line++) {
      write(body, font, `${line} ${label(line)}`, x, y + line * lineHeight - dots);
    }
    picture.draw(body, 0, top);
    return picture;
  };
  const chart = (sampleAt: (column: number) => number) => {
    const picture = titled('Heat');
    const level = (at: number) => Math.round(130 + 60 * Math.sin(at / (7 + seed)) + 25 * Math.sin(at / 31));
    for (let column = 0; column < 320; column++) {
      const [from, to] = [level(sampleAt(column)), level(sampleAt(column) + 1)];
      picture.fill({ x: column, y: Math.min(from, to), width: 1, height: Math.abs(to - from) + 1 });
    }
    return picture;
  };
  return {
    cursor: (step) => menu(0, Math.abs(((step + rows - 1) % (2 * rows - 2)) - rows + 1)),
    list: (step) => menu(step, step + rows - 1),
    pages: (step) => menu((step % 3) * 50, (step % 3) * 50, WORDS[step % 3]),
    dialog(step) {
      const picture = menu(0, 1);
      if (step % 2 === 0) return picture;
      picture.fill({ x: 20 + x, y: 40 + y, width: 270, height: 150 });
      picture.fill({ x: 21 + x, y: 41 + y, width: 268, height: 148 }, 'off');
      write(picture, font, `Stop ${WORDS[pick(step, WORDS.length)]}?`, 32 + x, 64 + y);
      return picture;
    },
    log: (step) => log(step * lineHeight),
    smooth: (step) => log(step * (1 + (seed % 3))),
    'smooth, backwards under a title': (step) => log(900 - step * 3, titled('Log'), y + lineHeight),
    clock(step) {
      const picture = titled('Time');
      const time = new Date((3580 + seed * 7 + step) * 1000).toISOString().slice(11, 19);
      write(picture, font, time, 8 + x, 50 + y, 2 + (seed % 3));
      return picture;
    },
    progress(step) {
      const picture = titled('Heating');
      write(picture, font, `${seed + step}%`, 144 + x, 32 + y);
      picture.fill({ x: 4 + x, y: 60 + y, width: 3 * (seed + step), height: 28 });
      return picture;
    },
    strip: (step) => chart((column) => column + step),
    sweep: (step) => chart((column) => (column < 40 + step ? column + 320 : column)),
  };
}
