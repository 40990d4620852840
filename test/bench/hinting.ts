import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Glyph } from '@nematic/graphics';
import { decodeFont } from '../../packages/graphics/src/font-file/decode-font.js';
import { type FreeType, openFreeType } from './freetype.js';

const FONTS = { 'DejaVu Sans': 'DejaVuSans.ttf', 'DejaVu Sans Mono': 'DejaVuSansMono.ttf' };
const SIZES = [9, 11, 13, 16];

/** How the figures of `measureHinting` are made. */
export const HINTING_METHOD =
  "The 95 printable ASCII characters are drawn by Nematic and by the system's FreeType (FT_LOAD_TARGET_MONO), " +
  'from the same pen position and with no shifting to fit. The figure is the dots that both turn on, over the dots ' +
  'that either does, summed over all characters.';

/** The overlap with FreeType's monochrome glyphs for each font and size, from 0 to 1. */
export async function measureHinting(): Promise<Record<string, number> | { unavailable: string }> {
  let freeType: FreeType;
  try {
    freeType = await openFreeType();
  } catch (error) {
    return { unavailable: (error as Error).message };
  }
  const characters = Array.from({ length: 95 }, (_, at) => String.fromCharCode(0x20 + at));
  const figures: Record<string, number> = {};
  for (const [family, file] of Object.entries(FONTS)) {
    const path = createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}`);
    for (const size of SIZES) {
      const font = await decodeFont(await readFile(path), { name: file, size });
      const ours = characters.map((character) => font.glyph(character));
      figures[`${family} ${size} px`] = overlap(ours, freeType.render(path, size, characters));
    }
  }
  return figures;
}

/** Intersection over union of two lists of glyphs. */
export function overlap(ours: readonly (Glyph | undefined)[], theirs: readonly Glyph[]): number {
  const [a, b] = [ours, theirs].map((glyphs) => new Set(glyphs.flatMap(dotsOf)));
  const shared = [...a].filter((dot) => b.has(dot)).length;
  return shared / (a.size + b.size - shared);
}

function dotsOf(glyph: Glyph | undefined, index: number): string[] {
  const dots: string[] = [];
  for (let y = 0; glyph && y < glyph.bitmap.height; y++) {
    for (let x = 0; x < glyph.bitmap.width; x++) {
      if (glyph.bitmap.get(x, y)) dots.push(`${index} ${glyph.left + x} ${glyph.top - y}`);
    }
  }
  return dots;
}
