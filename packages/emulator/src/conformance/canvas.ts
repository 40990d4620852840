import { CELL_HEIGHT, CELL_WIDTH, type Module } from '@nematic/display';
import { Bitmap, type Rect } from '@nematic/graphics';
import type { Random } from '../random.js';

const GLYPHS_PER_CHIP = 8;
const FONT_SIZE = 12;
const TILE_SIZES = [
  [8, 16],
  [8, 8],
  [6, 8],
  [6, 10],
];

/** A picture with random things drawn on it. On a character module all of them fall on cells. */
export class Canvas {
  picture: Bitmap;
  readonly random: Random;
  /** The size of a letter. */
  readonly tile: { readonly width: number; readonly height: number };
  /** The least distance that anything moves. */
  readonly grain: { readonly x: number; readonly y: number };
  readonly #module: Module;
  readonly #rom: readonly Bitmap[];
  readonly #font: Bitmap[];

  /** `rom` holds the cells that a character module shows without using a glyph. */
  constructor(module: Module, rom: readonly Bitmap[], random: Random) {
    const [width, height] = module.cells ? [CELL_WIDTH, CELL_HEIGHT] : TILE_SIZES[random(TILE_SIZES.length)];
    this.picture = new Bitmap(module.width, module.height);
    this.random = random;
    this.tile = { width, height };
    this.grain = module.cells ? { x: width, y: height } : { x: 1, y: 1 };
    this.#module = module;
    this.#rom = rom;
    this.#font = Array.from({ length: FONT_SIZE }, () => this.noise(width, height));
  }

  noise(width: number, height: number): Bitmap {
    const bitmap = new Bitmap(width, height);
    for (let at = 0; at < bitmap.data.length; at++) bitmap.data[at] = this.random(256);
    const spareBits = (1 << (bitmap.stride * 8 - width)) - 1;
    for (let y = 1; y <= height; y++) bitmap.data[y * bitmap.stride - 1] &= ~spareBits;
    return bitmap;
  }

  /** A letter of a small font, so that letters repeat, or a space. */
  letter(): Bitmap {
    if (this.random(4) === 0) return new Bitmap(this.tile.width, this.tile.height);
    const font = this.#rom.length > 0 && this.random(4) > 0 ? this.#rom : this.#font;
    return font[this.random(font.length)];
  }

  /** Any area, on the grain. */
  area(): Rect {
    const span = (size: number, grain: number): number[] => {
      const start = this.random(size / grain);
      return [start * grain, (1 + this.random(size / grain - start)) * grain];
    };
    const [x, width] = span(this.picture.width, this.grain.x);
    const [y, height] = span(this.picture.height, this.grain.y);
    return { x, y, width, height };
  }

  paste(source: Bitmap, x: number, y: number): void {
    this.picture.fill({ ...source.bounds, x, y }, 'off');
    this.picture.draw(source, x, y);
  }

  copy({ x, y, width, height }: Rect): Bitmap {
    const part = new Bitmap(width, height);
    part.draw(this.picture, -x, -y);
    return part;
  }

  /** The tiles that cover an area, from its corner. */
  *tiles(area: Rect = this.picture.bounds): Generator<Rect> {
    for (let y = area.y; y < area.y + area.height; y += this.tile.height) {
      for (let x = area.x; x < area.x + area.width; x += this.tile.width) yield { x, y, ...this.tile };
    }
  }

  write(area: Rect): void {
    this.picture.fill(area, 'off');
    for (const { x, y } of this.tiles(area)) this.picture.draw(this.letter(), x, y, 'on', area);
  }

  /** Replaces the cells that are beyond their chip's eight glyphs, so that the picture can be shown exactly. */
  limitGlyphs(): void {
    const { cells, chips, width, height } = this.#module;
    if (!cells) return;
    for (let chip = 0; chip < chips; chip++) {
      const glyphs: Bitmap[] = [];
      for (const place of this.tiles({ x: 0, y: (chip * height) / chips, width, height: height / chips })) {
        const cell = this.copy(place);
        const isKnown = (known: Bitmap): boolean => known.equals(cell);
        if (this.#rom.some(isKnown) || glyphs.some(isKnown)) continue;
        if (glyphs.length < GLYPHS_PER_CHIP) glyphs.push(cell);
        else this.paste(glyphs[this.random(GLYPHS_PER_CHIP)], place.x, place.y);
      }
    }
  }
}
