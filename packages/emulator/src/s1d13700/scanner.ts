import type { Module, Plane } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import { CharacterGenerator } from './character-generator.js';
import { isFlashing, isLit } from './flashing.js';
import { Mix, type Registers } from './registers.js';
import { layerCount, lineAddress, type ScreenBlock, screenBlocks } from './screen-blocks.js';

const GLYPHS_ACROSS = 16;

/** Reads RAM as the display refresh does. A scan holds C/R + 1 bytes for each line of the glass. */
export class Scanner {
  readonly #module: Module;
  readonly #registers: Registers;
  readonly #ram: Uint8Array;
  readonly #characters: CharacterGenerator;

  constructor(module: Module, registers: Registers, ram: Uint8Array) {
    this.#module = module;
    this.#registers = registers;
    this.#ram = ram;
    this.#characters = new CharacterGenerator(registers, ram);
  }

  get animated(): boolean {
    const blocks = this.#shownBlocks();
    if (blocks.some((block) => isFlashing(block.attribute))) return true;
    return isFlashing(this.#registers.cursorAttribute) && this.#cursorBytes(blocks).length > 0;
  }

  picture(timeNs?: number): Bitmap {
    const { mix, cursorAttribute, cursorWidth } = this.#registers;
    const blocks = this.#shownBlocks();
    const lit = blocks.filter((block) => isLit('block', block.attribute, timeNs));
    const scan = this.#scan(lit, 1);
    const second = this.#scan(lit, 2);
    const third = layerCount(this.#registers) === 3 ? this.#scan(lit, 3) : undefined;
    if (isLit('cursor', cursorAttribute, timeNs)) {
      for (const at of this.#cursorBytes(blocks)) (third ?? scan)[at] |= 0xff00 >> Math.min(8, cursorWidth);
    }
    const words = new Int32Array(scan.buffer);
    combine(words, new Int32Array(second.buffer), mix);
    if (third) combine(words, new Int32Array(third.buffer), Mix.or);
    return this.#toGlass(scan);
  }

  /** The characters of the text blocks, with spaces where there is none. */
  text(): string[] {
    const { cellWidth, cellHeight, bytesShown, frameLines } = this.#registers;
    const columns = Math.min(bytesShown, Math.ceil(this.#module.width / Math.min(8, cellWidth)));
    const blocks = this.#shownBlocks().filter((block) => block.isText);
    const rows: string[] = [];
    for (let y = 0; y < Math.min(frameLines, this.#module.height); ) {
      const block = blocks.find(({ top, bottom }) => y >= top && y < bottom);
      const address = block ? lineAddress(this.#registers, block, y) : 0;
      const cell = (_: unknown, column: number): string =>
        block ? this.#characters.character(this.#ram[address + column] ?? 0) : ' ';
      rows.push(Array.from({ length: columns }, cell).join(''));
      y = Math.min(y + cellHeight, ...blocks.map(({ top }) => (top > y ? top : Infinity)));
    }
    return rows;
  }

  planes(): Plane[] {
    const blocks = screenBlocks(this.#registers);
    const layers = Array.from({ length: layerCount(this.#registers) }, (_, index) => ({
      name: `Layer ${index + 1}`,
      picture: this.#toGlass(this.#scan(blocks, index + 1)),
    }));
    return [...layers, { name: 'CGRAM', picture: this.#glyphSheet() }];
  }

  #shownBlocks(): ScreenBlock[] {
    return this.#registers.displayOn ? screenBlocks(this.#registers) : [];
  }

  #scan(blocks: readonly ScreenBlock[], layer: number): Uint8Array {
    const registers = this.#registers;
    const ram = this.#ram;
    const { bytesShown, cellHeight } = registers;
    // Whole words, so that layers combine four bytes at a time.
    const scan = new Uint8Array((bytesShown * this.#module.height + 3) & ~3);
    for (const block of blocks) {
      if (block.layer !== layer) continue;
      const lowered = block.isText && registers.textLowered ? 1 : 0;
      const bottom = Math.min(block.bottom, this.#module.height);
      for (let y = block.top + lowered; y < bottom; y++) {
        const address = lineAddress(registers, block, y - lowered);
        const count = Math.min(bytesShown, ram.length - address);
        const at = y * bytesShown;
        if (block.isText) {
          const row = (y - lowered - block.top) % cellHeight;
          for (let x = 0; x < count; x++) scan[at + x] = this.#characters.row(ram[address + x], row);
        } else {
          for (let x = 0; x < count; x++) scan[at + x] = ram[address + x];
        }
      }
    }
    return scan;
  }

  /** The places in a scan that the cursor covers. */
  #cursorBytes(blocks: readonly ScreenBlock[]): number[] {
    const registers = this.#registers;
    const { bytesShown, cellHeight, cursorRow, blockCursor } = registers;
    const places: number[] = [];
    for (const block of blocks) {
      if (block.layer !== (layerCount(registers) === 3 ? 3 : 1)) continue;
      const lowered = block.isText && registers.textLowered ? 1 : 0;
      for (let y = block.top + lowered; y < Math.min(block.bottom, this.#module.height); y++) {
        const column = registers.cursor - lineAddress(registers, block, y - lowered);
        const row = (y - lowered - block.top) % cellHeight;
        const covered = !block.isText || (blockCursor ? row <= cursorRow : row === cursorRow);
        if (covered && column >= 0 && column < bytesShown) places.push(y * bytesShown + column);
      }
    }
    return places;
  }

  /** Keeps the left FX + 1 dots of each cell, which is two bytes if wider than 8, and applies HDOT SCR. */
  #toGlass(scan: Uint8Array): Bitmap {
    const { bytesShown, cellWidth, dotScroll } = this.#registers;
    const glass = new Bitmap(this.#module.width, this.#module.height);
    if (cellWidth === 8 && dotScroll === 0 && bytesShown * 8 === glass.width) {
      glass.data.set(scan.subarray(0, glass.data.length));
      return glass;
    }
    const widths = cellWidth > 8 ? [8, cellWidth - 8] : [cellWidth, cellWidth];
    for (let y = 0; y < glass.height; y++) {
      for (let column = 0, x = -dotScroll; column < bytesShown && x < glass.width; x += widths[column++ & 1]) {
        const byte = scan[y * bytesShown + column];
        if (byte === 0) continue;
        for (let dot = 0; dot < widths[column & 1]; dot++) if (byte & (0x80 >> dot)) glass.set(x + dot, y);
      }
    }
    return glass;
  }

  /** The codes that CGRAM serves, in order, 16 to a row. */
  #glyphSheet(): Bitmap {
    const { glyphRows } = this.#registers;
    const codes = Array.from({ length: 256 }, (_, code) => code).filter((code) => this.#characters.isInCgram(code));
    const sheet = new Bitmap(GLYPHS_ACROSS * 8, (codes.length / GLYPHS_ACROSS) * glyphRows);
    for (const [place, code] of codes.entries()) {
      const at = Math.floor(place / GLYPHS_ACROSS) * glyphRows * sheet.stride + (place % GLYPHS_ACROSS);
      for (let row = 0; row < glyphRows; row++) sheet.data[at + row * sheet.stride] = this.#characters.row(code, row);
    }
    return sheet;
  }
}

function combine(into: Int32Array, other: Int32Array, mix: number): void {
  if (mix === Mix.xor) for (let at = 0; at < into.length; at++) into[at] ^= other[at];
  else if (mix === Mix.and) for (let at = 0; at < into.length; at++) into[at] &= other[at];
  else for (let at = 0; at < into.length; at++) into[at] |= other[at];
}
