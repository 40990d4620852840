import { findModule, withSettings } from '@nematic/display';
import { beforeAll, describe, expect, test } from 'vitest';
import { overlapRatio } from './scenes/overlap.js';
import { plainDelta } from './scenes/plain-delta.js';
import { play } from './scenes/play.js';
import { FIRST_MEASURED, OTHER_128X64, readPictures, SCENES, SCENES_128X64, sumFrom } from './scenes/scenes.js';

describe.each(SCENES)('$scene on $module', (scene) => {
  const module = findModule(scene.module);
  const pictures = readPictures(scene);
  let played = [];
  let plain = [];
  beforeAll(() => {
    played = play(module, pictures).writes;
    plain = plainDelta(module, pictures);
  });

  test('plays dot for dot within its budget', () => {
    expect(played).toHaveLength(31);
    expect(sumFrom(FIRST_MEASURED, played)).toBeLessThanOrEqual(scene.budget);
  });

  test('costs at most 1.1 times a plain delta, warm-up included', () => {
    // Where the reference is dearer than the recorded figure it is scaled down, so that it never loosens the limit.
    const scale = Math.min(1, scene.plainDelta / sumFrom(FIRST_MEASURED, plain));
    expect(sumFrom(1, played)).toBeLessThanOrEqual(1.1 * scale * sumFrom(1, plain));
  });
});

test('the plain delta is within 2% of the recorded one, but for a glyph that changes on two chips', () => {
  const apart = SCENES.filter((scene) => {
    const writes = sumFrom(FIRST_MEASURED, plainDelta(findModule(scene.module), readPictures(scene)));
    return Math.abs(writes / scene.plainDelta - 1) > 0.02;
  });
  expect(apart.map(({ module, scene }) => `${module} ${scene}`)).toEqual(['pc4004 spinner']);
});

describe.each([...OTHER_128X64.map((name) => [name, {}]), ['st7920-128x64', { scroll: true }]])(
  '%s with %j',
  (name, settings) => {
    test.each(SCENES_128X64)('plays $scene dot for dot, for less than writing every byte', (scene) => {
      const { writes } = play(withSettings(findModule(name), settings), readPictures(scene));
      expect(sumFrom(1, writes)).toBeLessThan(30 * 1024);
    });
  },
);

test.each(['pg12864wrm', 'pc4004'])('a full repaint of %s takes at most 0.6 of one chip at a time', (name) => {
  expect(overlapRatio(findModule(name))).toBeLessThanOrEqual(0.6);
});
