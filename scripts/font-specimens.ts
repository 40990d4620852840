// Draws a specimen sheet of each built-in font. Usage: tsx scripts/font-specimens.ts [OUTPUT_FOLDER]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encode } from 'fast-png';
import { Bitmap } from '../packages/graphics/src/bitmap.js';
import { builtInFont, type FontName } from '../packages/graphics/src/built-in/built-in-font.js';
import { packedFonts } from '../packages/graphics/src/built-in/fonts.generated.js';
import { createPainter } from '../packages/graphics/src/shapes/painter.js';

const MARGIN = 4;
const LEADING = 2;
const GLASS = [222, 230, 208];
const INK = [24, 32, 28];

const ENGLISH = ['Target 180°C ±0.5  Mode: Bake', 'The quick brown fox jumps over the lazy dog.'];
const LANGUAGES = [
  ...ENGLISH,
  'Größe ÄÖÜ, déjà reçu, mañana, São João, blåbær',
  'Zażółć gęślą jaźń. Příliš žluťoučký kůň. Doğu',
  'Θερμοκρασία φούρνου: ψήσιμο, Έξοδος, Ώρα',
  'Настройки: яркость, Выход, Їжак, Ђорђе, ўвод',
];

const SHEETS: Record<FontName, { samples: string[]; columns: number; scale: number }> = {
  tiny: { samples: ENGLISH, columns: 32, scale: 4 },
  small: { samples: LANGUAGES, columns: 36, scale: 3 },
  proportional: { samples: LANGUAGES, columns: 36, scale: 3 },
  large: { samples: LANGUAGES, columns: 40, scale: 2 },
  digits: { samples: ['-18.5°C 23:59 47%'], columns: 13, scale: 3 },
};

/** Sample lines, the first as an inverse bar, above a grid of every glyph. */
function drawSheet(name: FontName): Bitmap {
  const { samples, columns } = SHEETS[name];
  const font = builtInFont(name);
  const characters = [...packedFonts[name].characters];
  const pitch = Math.max(...characters.map((character) => font.glyph(character)?.advance ?? 0)) + LEADING;
  const rowTop = (row: number): number => MARGIN + row * (font.lineHeight + LEADING);
  const gridRow = samples.length + 1;
  const sheet = new Bitmap(columns * pitch + 2 * MARGIN, rowTop(gridRow + Math.ceil(characters.length / columns)) + 2);

  const painter = createPainter(sheet, font);
  for (const [row, sample] of samples.entries()) painter.text(sample, MARGIN, rowTop(row));
  painter.rect(0, MARGIN - 1, sheet.width, font.lineHeight + 1, { fill: true, ink: 'invert' });
  for (const [at, character] of characters.entries()) {
    painter.text(character, MARGIN + (at % columns) * pitch, rowTop(gridRow + Math.floor(at / columns)));
  }
  return sheet;
}

function toPng(sheet: Bitmap, scale: number): Uint8Array {
  const [width, height] = [sheet.width * scale, sheet.height * scale];
  const data = Uint8Array.from({ length: width * height }, (_, at) =>
    Number(sheet.get(Math.floor((at % width) / scale), Math.floor(at / width / scale))),
  );
  return encode({ width, height, data, channels: 1, depth: 8, palette: [GLASS, INK] });
}

const folder = process.argv[2] ?? fileURLToPath(new URL('../docs/images/fonts', import.meta.url));
mkdirSync(folder, { recursive: true });
for (const name of Object.keys(SHEETS) as FontName[]) {
  writeFileSync(join(folder, `${name}.png`), toPng(drawSheet(name), SHEETS[name].scale));
}
