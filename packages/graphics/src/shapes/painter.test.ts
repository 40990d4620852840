import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Bitmap } from '../bitmap.js';
import { builtInFont } from '../built-in/built-in-font.js';
import { createPainter } from './painter.js';

function paint(width, height, draw) {
  const bitmap = new Bitmap(width, height);
  draw(createPainter(bitmap, builtInFont('tiny')));
  return bitmap;
}

/** Checks pictures that stand side by side in `art`, one for each drawing. */
function expectPictures(art, ...drawings) {
  const rows = art
    .trim()
    .split('\n')
    .map((row) => row.trim().split(' '));
  expect(drawings).toHaveLength(rows[0].length);
  for (const [at, draw] of drawings.entries()) {
    expect(paint(rows[0][at].length, rows.length, draw).toArt()).toBe(rows.map((row) => row[at]).join('\n'));
  }
}

const points = (...xy) => xy.flatMap((x, at) => (at % 2 ? [] : [[x, xy[at + 1]]]));

describe('pictures', () => {
  it('draws dots and lines with both ends, at the nearest dots', () => {
    expectPictures(
      `
      ..... ##.... ...... .###.
      ..#.. ..##.. .####. .###.
      ..... ....## .####. .###.`,
      (p) => p.dot(1.6, 1.4),
      (p) => p.line(0, 0, 5, 2),
      (p) => p.line(1, 2, 4, 2, { thickness: 2 }),
      (p) => p.line(2, 2, 2, 0, { thickness: 3 }),
    );
  });

  it('draws rectangles that thicken inwards', () => {
    expectPictures(
      `
      ####### ####### .#####. ..###.. .......
      #.....# ####### #.....# .#####. .###...
      #.....# ##...## #.....# ####### .###...
      #.....# ##...## #.....# ####### .......
      #.....# ##...## #.....# ####### .......
      #.....# ####### #.....# .#####. .......
      ####### ####### .#####. ..###.. .......`,
      (p) => p.rect(0, 0, 7, 7),
      (p) => p.rect(0, 0, 7, 7, { thickness: 2 }),
      (p) => p.rect(0, 0, 7, 7, { radius: 1 }),
      (p) => p.rect(0, 0, 7, 7, { radius: 99, fill: true }),
      (p) => p.rect(4, 3, -3, -2),
    );
  });

  it('draws circles, and arcs clockwise from the top', () => {
    expectPictures(
      `
      ..###.. ....... ....... ...##.. ..###.. .......
      .#...#. ....... ....... .....#. .#...#. .......
      #.....# ...#... ....... ......# #.....# .......
      #.....# ..###.. ...#... ......# #.....# ...####
      #.....# ...#... ....... ....... ....... ...####
      .#...#. ....... ....... ....... ....... ...###.
      ..###.. ....... ....... ....... ....... ...##..`,
      (p) => p.circle(3, 3, 3),
      (p) => p.circle(3, 3, 1, { fill: true }),
      (p) => p.circle(3, 3, 0),
      (p) => p.arc(3, 3, 3, 0, 90),
      (p) => p.arc(3, 3, 3, 270, 90),
      (p) => p.arc(3, 3, 3, 90, 180, { fill: true }),
    );
  });

  it('draws nothing for an arc of no angle, and a circle for a whole turn', () => {
    expect(paint(9, 9, (p) => p.arc(4, 4, 4, 30, 30))).toEqual(new Bitmap(9, 9));
    expect(paint(9, 9, (p) => p.arc(4, 4, 4, -90, 270))).toEqual(paint(9, 9, (p) => p.circle(4, 4, 4)));
  });

  it('closes polygons, and leaves a gap in a polyline at a missing sample', () => {
    expectPictures(
      `
      ...#... ...#... ...#... #...#..
      ..#.#.. ..###.. ..#.#.. .#.....
      .#...#. .#####. .#...#. .......
      ####### ####### #.....# .......`,
      (p) => p.polygon(points(0, 3, 3, 0, 6, 3)),
      (p) => p.polygon(points(0, 3, 3, 0, 6, 3), { fill: true }),
      (p) => p.polyline(points(0, 3, 3, 0, 6, 3)),
      (p) => p.polyline(points(0, 0, 1, 1, 2, Number.NaN, 4, 0)),
    );
  });

  it('draws text and bitmaps in any ink', () => {
    expectPictures(
      `
      #.#.###. ....#... #####... ########
      #.#..#.. ....#... ..#..... ##.#####
      ###..#.. ....#... ..#..... ###.####
      #.#..#.. ....#... ..#..... ########
      #.#.###. ....###. ..#..... ########`,
      (p) => p.text('HI', 0, 0),
      (p) => p.text('L', 8, 0, { align: 'right' }),
      (p) => p.text('T', 3, 0, { font: 'small', align: 'center' }),
      (p) => {
        p.rect(0, 0, p.width, p.height, { fill: true });
        p.bitmap(Bitmap.fromArt('#.\n.#'), 2, 1, { ink: 'off' });
      },
    );
  });

  it('draws the visible part of a huge shape', () => {
    expectPictures(
      `
      #... #### ....
      .#.. #### ####
      ..#. #### ####`,
      (p) => p.line(0, 0, 1e15, 1e15),
      (p) => p.polygon(points(-1e12, -1e12, 1e12, -1e12, 0, 1e12), { fill: true }),
      (p) => p.circle(2, 1e9 + 1, 1e9, { fill: true }),
    );
  });
});

describe('properties', () => {
  const shapes = [
    (p, [a, b], options) => p.dot(a, b, options),
    (p, [a, b, c, d], options) => p.line(a, b, c, d, options),
    (p, [a, b, c, d, radius], options) => p.rect(a, b, c, d, { ...options, radius }),
    (p, [a, b, c], options) => p.circle(a, b, c, options),
    (p, [a, b, c, d, e], options) => p.arc(a, b, c, d * 20, e * 20, options),
    (p, numbers, options) => p.polygon(points(...numbers), options),
    (p, numbers, options) => p.polyline(points(...numbers), options),
    (p, [a, b], options) => p.text('Ag\n中', a, b, options),
    (p, [a, b], options) => p.bitmap(Bitmap.fromArt('##.#\n.###'), a, b, options),
  ];
  const near = fc.integer({ min: -10, max: 30 });
  const wild = fc.oneof(
    near,
    fc.double(),
    fc.constantFrom(Number.NaN, Infinity, -Infinity, 1e308, -1e308, 2 ** 32, 0.5),
  );
  const eight = (number) => fc.array(number, { minLength: 8, maxLength: 8 });
  const check = (...args) => fc.assert(fc.property(...args), { seed: 3, numRuns: 600 });

  it('inks each dot once and stays on the picture, whatever the numbers', () => {
    const options = fc.record({ fill: fc.boolean(), thickness: fc.oneof(fc.nat(4), wild) });
    check(fc.constantFrom(...shapes), fc.oneof(eight(near), eight(wild)), options, (shape, numbers, options) => {
      const on = paint(21, 18, (p) => shape(p, numbers, options));
      expect(paint(21, 18, (p) => shape(p, numbers, { ...options, ink: 'invert' })).toArt()).toBe(on.toArt());
      expect(on.data.filter((byte, at) => at % 3 === 2 && byte & 0b111)).toHaveLength(0);
    });
  });

  it('draws a line the same from either end, with one dot for each step', () => {
    check(eight(fc.nat(19)), ([a, b, c, d]) => {
      const art = paint(20, 20, (p) => p.line(a, b, c, d)).toArt();
      expect(paint(20, 20, (p) => p.line(c, d, a, b)).toArt()).toBe(art);
      expect(art.match(/#/g)).toHaveLength(Math.max(Math.abs(a - c), Math.abs(b - d)) + 1);
    });
  });

  it('covers an outline with the filled shape', () => {
    check(fc.constantFrom(...shapes), eight(near), fc.nat(4), (shape, numbers, thickness) => {
      const left = paint(21, 18, (p) => {
        shape(p, numbers, { thickness });
        shape(p, numbers, { thickness, fill: true, ink: 'off' });
      });
      expect(left.toArt()).not.toContain('#');
    });
  });
});
