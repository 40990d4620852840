/// <reference path="./opentype.d.ts" />
import opentype, { type PathCommand } from 'opentype.js';
import { viewOf } from '../../image/view-of.js';
import { checkCff } from './check-cff.js';
import { gposKerning } from './gpos-kerning.js';
import type { Outline, OutlinePoint } from './outline.js';
import { packTables, type SfntTables } from './sfnt-tables.js';

/** An outline font before it has a size. Measures are in font units. */
export interface Typeface {
  readonly name: string | undefined;
  readonly tables: SfntTables;
  readonly unitsPerEm: number;
  readonly ascender: number;
  readonly descender: number;
  /** 0 for a character that the font lacks. */
  indexOf(codePoint: number): number;
  metrics(index: number): { readonly advance: number; readonly leftBearing: number };
  /** A glyph of a font with CFF outlines. */
  cffOutline(index: number): Outline;
  kerning(leftIndex: number, rightIndex: number): number;
}

const REQUIRED = ['cmap', 'head', 'hhea', 'hmtx', 'maxp', 'name'];
/** opentype.js gets only what is needed: it throws or logs over tables that play no part here. */
const WANTED = [...REQUIRED, 'glyf', 'loca', 'CFF ', 'kern'];
const CODE_POINTS = 0x110000;
/** A Windows symbol font keeps its characters at this offset in the private use area. */
const SYMBOL_PAGE = 0xf000;

/** Opens the tables of a TTF, OTF, TTC or WOFF file. Throws an Error that says what is wrong with it. */
export function openTypeface(tables: SfntTables): Typeface {
  const missing = REQUIRED.find((tag) => !tables.has(tag));
  if (missing) throw new Error(`it has no "${missing}" table`);
  const cff = tables.get('CFF ');
  if (cff) checkCff(cff);
  else if (!tables.has('glyf')) throw new Error('it has no TrueType or CFF outlines');
  checkCharacterMaps(viewOf(tables.get('cmap') as Uint8Array));
  const wanted = new Map([...tables].filter(([tag]) => WANTED.includes(tag)));
  // Glyph names are not needed, but opentype.js expects their table: this is version 3.0, which has none.
  wanted.set('post', Uint8Array.of(0, 3, ...Array(30).fill(0)));
  const font = opentype.parse(packTables(wanted), { lowMemory: true });
  if (font.unitsPerEm < 16 || font.unitsPerEm > 16_384) throw new Error(`its em has ${font.unitsPerEm} units`);

  const indices = font.tables.cmap.glyphIndexMap;
  const symbols = !indices[0x20] && indices[SYMBOL_PAGE + 0x20];
  const hmtx = viewOf(tables.get('hmtx') as Uint8Array);
  const gpos = gposKerning(tables.get('GPOS'));
  return {
    name: font.getEnglishName('fullName'),
    tables,
    unitsPerEm: font.unitsPerEm,
    ascender: font.ascender,
    descender: font.descender,
    indexOf: (codePoint) =>
      indices[codePoint] || (symbols && codePoint < 0x100 && indices[SYMBOL_PAGE + codePoint]) || 0,
    // opentype.js gives the wrong bearing to glyphs that share the last advance, as nearly all do in a monospaced font.
    metrics: (index) => {
      const last = font.numberOfHMetrics - 1;
      const bearingAt = index <= last ? 4 * index + 2 : 4 * last + 2 + 2 * (index - last);
      return { advance: hmtx.getUint16(4 * Math.min(index, last)), leftBearing: hmtx.getInt16(bearingAt) };
    },
    cffOutline: (index) => {
      // The library would keep every glyph that was ever asked for.
      font.glyphs.glyphs = {};
      return outlineOf(font.glyphs.get(index).path.commands);
    },
    kerning: gpos ?? ((left, right) => font.kerningPairs[`${left},${right}`] ?? 0),
  };
}

/** opentype.js spells out every range of a character map, so one damaged range could take hours. */
function checkCharacterMaps(cmap: DataView): void {
  for (let record = 0; record < cmap.getUint16(2); record++) {
    const start = cmap.getUint32(8 + 8 * record);
    const format = cmap.getUint16(start);
    let characters = 0;
    if (format === 4) {
      const arrayBytes = cmap.getUint16(start + 6);
      for (let end = start + 14; end < start + 14 + arrayBytes; end += 2) {
        characters += Math.max(0, cmap.getUint16(end) - cmap.getUint16(end + 2 + arrayBytes));
      }
    } else if (format === 12 || format === 13) {
      for (let group = 0, at = start + 16; group < cmap.getUint32(start + 12); group++, at += 12) {
        characters += Math.max(0, cmap.getUint32(at + 4) - cmap.getUint32(at));
      }
    }
    if (characters > CODE_POINTS) throw new Error(`it claims ${characters} characters`);
  }
}

function outlineOf(commands: readonly PathCommand[]): Outline {
  const contours: OutlinePoint[][] = [];
  for (const { type, x, y, x1, y1, x2, y2 } of commands) {
    if (type === 'M') contours.push([]);
    if (type === 'C') contours.at(-1)?.push({ x: x1, y: y1, kind: 'cubic' }, { x: x2, y: y2, kind: 'cubic' });
    if (type !== 'Z') contours.at(-1)?.push({ x, y, kind: 'on' });
  }
  return contours;
}
