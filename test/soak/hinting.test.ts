import { expect, test } from 'vitest';
import { measureHinting } from '../bench/hinting.js';

test("DejaVu Sans and Sans Mono overlap FreeType's monochrome glyphs by 0.97 at every size", async () => {
  const figures = await measureHinting();
  expect(figures.unavailable).toBeUndefined();
  expect(Object.keys(figures)).toHaveLength(8);
  for (const [name, figure] of Object.entries(figures)) expect(figure, name).toBeGreaterThanOrEqual(0.97);
});
