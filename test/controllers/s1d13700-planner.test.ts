import { findModule } from '@nematic/display';
import { createRandom, fillWithGarbage } from '@nematic/emulator';
import { Bitmap } from '@nematic/graphics';
import { describe, expect, test } from 'vitest';
import { plainDelta } from '../scenes/plain-delta.js';
import { madeUpScenes, type Style } from './s1d13700-made-up-scenes.js';
import { commandsOf, parametersOf, s1d13700Panel } from './s1d13700-panel.js';

const sum = (costs: number[]) => costs.reduce((total, cost) => total + cost, 0);

function costsOf(pictures: Bitmap[], settings = {}, name = 'pg320240'): number[] {
  const { show } = s1d13700Panel(settings, name);
  return pictures.map((picture) => show({ picture }).length);
}

/** For each style, the most writes that a frame may take on average once the scene is under way. */
const STYLES: [Style, Record<string, number>][] = [
  [
    { font: 'large', x: 8, y: 0, seed: 3 },
    { cursor: 100, list: 170, pages: 3, dialog: 20, log: 40, smooth: 50, 'smooth, backwards under a title': 190 },
  ],
  [
    { font: 'proportional', x: 3, y: 5, seed: 4 },
    { cursor: 110, list: 1000, log: 450, smooth: 90, 'smooth, backwards under a title': 260 },
  ],
];

describe.each(STYLES)('scenes in %j', (style, ceilings) => {
  test.each(Object.entries(madeUpScenes(style)))('%s never costs much more than a plain delta', (name, scene) => {
    const pictures = Array.from({ length: 31 }, (_, step) => scene(step));
    const costs = costsOf(pictures);
    const plain = plainDelta(findModule('pg320240'), pictures);
    expect(sum(costs.slice(1))).toBeLessThanOrEqual(1.03 * sum(plain.slice(1)));
    expect(sum(costs.slice(11)) / 20).toBeLessThanOrEqual(ceilings[name] ?? (1.05 * sum(plain.slice(11))) / 20);
  });
});

describe('scrolling', () => {
  const world = new Bitmap(640, 1600);
  fillWithGarbage(world.data, createRandom(1));
  const view = (x: number, y: number) => {
    const picture = new Bitmap(320, 240);
    picture.draw(world, -x, -y);
    return picture;
  };

  test.each([
    ['mixed', 20],
    ['mixed', -20],
    ['graphics', 20],
  ])('with %s layers by %i lines starts afresh at the end of RAM, and never wraps', (layers, lines) => {
    const pictures = Array.from({ length: 34 }, (_, step) => view(0, 680 + step * lines));
    const costs = costsOf(pictures, { layers }).slice(1);
    const repaints = costs.filter((cost) => cost > 20 * 40 + 11);
    expect(repaints.length).toBeGreaterThanOrEqual(1);
    expect(repaints.length).toBeLessThanOrEqual(3);
  });

  test('sideways by a byte writes one column', () => {
    const costs = costsOf([0, 8, 16, 24, 16].map((x) => view(x, 0)));
    expect(Math.max(...costs.slice(1))).toBeLessThanOrEqual(240 + 11);
  });

  test('of text goes on past the end of the text area', () => {
    const { log } = madeUpScenes({ font: 'large', x: 0, y: 0, seed: 1 });
    const costs = costsOf(Array.from({ length: 110 }, (_, step) => log(step))).slice(1);
    expect(costs.filter((cost) => cost > 100)).toHaveLength(1);
  });

  test('by rows goes back to tiles after a smooth scroll', () => {
    const { smooth } = madeUpScenes({ font: 'large', x: 0, y: 0, seed: 1 });
    const steps = [0, 1, 2, 3, 4, 5, 6, 7, ...Array.from({ length: 20 }, (_, row) => 8 + row * 8)];
    const costs = costsOf(steps.map(smooth));
    expect(costs[7]).toBeLessThan(100);
    expect(costs.at(-1)).toBeLessThan(100);
  });
});

describe('the tile cache', () => {
  /** A screen of tiles from a font of random ones. */
  const tiled = (first: number, count: number) => {
    const picture = new Bitmap(320, 240);
    for (let cell = 0; cell < 600; cell++) {
      const tile = new Bitmap(8, 16);
      fillWithGarbage(tile.data, createRandom(first + (cell % count)));
      picture.draw(tile, (cell % 40) * 8, Math.floor(cell / 40) * 16);
    }
    return picture;
  };

  test.each([100, 254, 255, 256, 290])('shows screens of %i tiles as they push each other out', (count) => {
    const pictures = [0, 50, 1000, 0, 2000, 50, 1000, 1001, 0].map((first) => tiled(first, count));
    const plain = plainDelta(findModule('pg320240'), pictures);
    expect(sum(costsOf(pictures).slice(1))).toBeLessThan(0.9 * sum(plain.slice(1)));
  });

  test('learns the digits of a large clock', () => {
    const { clock } = madeUpScenes({ font: 'large', x: 3, y: 0, seed: 1 });
    const costs = costsOf(Array.from({ length: 90 }, (_, step) => clock(step)));
    expect(sum(costs.slice(-10))).toBeLessThan(sum(costs.slice(1, 11)) / 2);
  });
});

describe('against an exhaustive search', () => {
  const STRIDE = 8;

  /** Tries every order of every run across or down. A burst is CSRW, its address, CSRDIR if it turns, and MWRITE. */
  function fewestWrites(dirty: number[], startsDown: boolean): number {
    const known = new Map<string, number>();
    const search = (left: number[], pointer: number, wasStep: number): number => {
      const key = `${left} ${pointer} ${wasStep}`;
      if (left.length === 0 || known.has(key)) return known.get(key) ?? 0;
      let least = Infinity;
      for (const from of left) {
        // The high byte may be left out if it is right, and would be even after one stray strobe.
        const address = [pointer, pointer + wasStep].every((at) => at >> 8 === from >> 8) ? 1 : 2;
        for (const step of [1, STRIDE]) {
          for (const to of left.filter((at) => at >= from && (at - from) % step === 0)) {
            const rest = left.filter((at) => at < from || at > to || (at - from) % step !== 0);
            const burst = 2 + address + Number(step !== wasStep) + (to - from) / step + 1;
            least = Math.min(least, burst + search(rest, to + step, step));
          }
        }
      }
      known.set(key, least);
      return least;
    };
    return search(dirty, -256, startsDown ? STRIDE : 1);
  }

  /** The planner's cost and the least possible, for changes of up to six bytes in an area. */
  function compare(columns: number, lines: number): { planned: number; fewest: number }[] {
    const { show } = s1d13700Panel({ layers: 'graphics' }, 's1d13700-64x64');
    const random = createRandom(columns);
    const picture = new Bitmap(64, 64);
    const [, , , low, high] = parametersOf(show({ picture }), 0x44);
    let down = false;
    return Array.from({ length: 200 }, () => {
      const corner = random(64 - lines) * STRIDE + random(STRIDE - columns + 1);
      const places = new Set(Array.from({ length: 6 }, () => corner + random(lines) * STRIDE + random(columns)));
      for (const at of places) picture.data[at] ^= 1 + random(255);
      const dirty = [...places].map((at) => at + low + 256 * high);
      const fewest = fewestWrites(dirty, down);
      const writes = show({ picture });
      for (const { code } of commandsOf(writes)) if (code === 0x4c || code === 0x4f) down = code === 0x4f;
      return { planned: writes.length, fewest };
    });
  }

  test.each([
    ['line', 8, 1],
    ['column', 1, 8],
  ])('a change in one %s takes the fewest writes possible', (_, columns, lines) => {
    expect(compare(columns, lines).filter(({ planned, fewest }) => planned !== fewest)).toEqual([]);
  });

  test('a change in an area takes within 1% of the fewest', () => {
    const cases = compare(6, 8);
    const excess = cases.map(({ planned, fewest }) => planned - fewest);
    expect(Math.min(...excess)).toBe(0);
    expect(sum(excess)).toBeLessThanOrEqual(0.01 * sum(cases.map(({ fewest }) => fewest)));
  });
});
