import { readFileSync } from 'node:fs';
import * as widgets from '@nematic/widgets';
import { expect, test } from 'vitest';
import { galleryPage } from '../scripts/gallery/page.js';
import { SECTIONS } from '../scripts/gallery/sections.js';
import { CELLS_AND_DOTS, photograph, picturePath } from '../scripts/gallery/specimen.js';

const REMEDY = 'Run "npm run gallery"';

test('every exported widget is shown on a character and a graphic module', () => {
  const shown = SECTIONS.filter(({ modules }) => modules === CELLS_AND_DOTS)
    .flatMap(({ specimens }) => specimens)
    .flatMap(({ names, Show }) => names.filter((name) => new RegExp(`\\b${name}\\b`).test(String(Show))));
  // `useWords` draws nothing.
  expect(Object.keys(widgets).filter((name) => !shown.includes(name))).toEqual(['useWords']);
});

test('the page is up to date', () => {
  expect(readFileSync('docs/gallery.md', 'utf8'), REMEDY).toBe(galleryPage());
});

test.each(SECTIONS)('the pictures of $title are what the widgets draw', async ({ modules, specimens }) => {
  const stale = [];
  for (const specimen of specimens) {
    for (const module of modules) {
      const path = `docs/${picturePath(specimen.id, module)}`;
      if (!readFileSync(path).equals(await photograph(specimen, module))) stale.push(path);
    }
  }
  expect(stale, REMEDY).toEqual([]);
});
